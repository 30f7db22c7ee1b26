# Answers calls of the string command. The input file has the name of an
# encoding, then a call on each line. Each line of output is "ok RESULT ?V?" or
# "error MESSAGE CODE...". Words are in hex, after an x.

proc decode {word} {
    encoding convertfrom $::wire [binary decode hex [string range $word 1 end]]
}

proc encode {value} {
    if {[catch {encoding convertto $::wire $value} bytes]} {
        return xff ;# a lone surrogate
    }
    return x[binary encode hex $bytes]
}

# A call that starts with one of these names asks for a value instead.
proc =int {s} {
    set fresh [decode [encode $s]]
    if {![string is entier -strict $s] || $s < -2**63 || $s >= 2**63} {
        set command string
        $command repeat "" $fresh ;# fails
    }
    expr {entier($s)}
}

proc =float {s} {
    set bytes [binary format Q $s]
    binary scan $bytes Wu bits
    if {($bits & 2**63 - 1) > 0x7ff << 52} {
        return NaN
    }
    binary encode hex $bytes
}

proc =bool {s} {
    if {[string is boolean -strict $s]} {
        return [string is true $s]
    }
    if {![string is double -strict $s]} {
        expr {bool($s)} ;# fails
    }
    error ""
}

proc =split {s} { join [lmap element $s {set _ <$element>}] "" }
proc =join {args} { return $args }

proc answer {words} {
    set command string ;# called through a variable, so that it is not compiled
    if {[string match x3d* $words] && [info procs [decode [lindex $words 0]]] ne ""} {
        set command {}
    }
    if {[catch {{*}$command {*}[lmap word $words {decode $word}]} result options]} {
        set code [dict get $options -errorcode]
        return [list error [encode $result] {*}[lmap word $code {encode $word}]]
    }
    set reply [list ok [encode $result]]
    if {[info exists v]} {
        lappend reply [encode $v]
    }
    return $reply
}

fconfigure stdout -buffering full
set calls [open [lindex $argv 0]]
gets $calls wire
while {[gets $calls line] >= 0} {
    puts [answer $line]
}
flush stdout
