# Answers calls of the string command. Each line of the input file is a call,
# and each line of output "ok RESULT ?V?" or "error MESSAGE CODE...". Words are
# UTF-8 in hex, after an x.

proc decode {word} {
    encoding convertfrom utf-8 [binary decode hex [string range $word 1 end]]
}

proc encode {value} {
    if {[catch {encoding convertto utf-8 $value} bytes]} {
        return xff ;# a lone surrogate
    }
    return x[binary encode hex $bytes]
}

proc answer {words} {
    set command string ;# called through a variable, so that it is not compiled
    if {[catch {$command {*}[lmap word $words {decode $word}]} result options]} {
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
while {[gets $calls line] >= 0} {
    puts [answer $line]
}
flush stdout
