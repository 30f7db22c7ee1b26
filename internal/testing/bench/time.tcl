# Times the string command at its best: in a byte-compiled proc, less the empty
# loop, with cached forms kept. Each line of the input file is a list of words,
# in hex after an x. The first line names a proc below, and the others are its
# arguments. It prints the nanoseconds for one pass, and a CRC of the answers.

proc decode {word} {
    encoding convertfrom utf-8 [binary decode hex [string range $word 1 end]]
}

# best runs setup, untimed, before each pass.
proc best {setup pass} {
    set best Inf
    for {set round 0} {$round < 7 && ($round < 2 || $best < 1e8)} {incr round} {
        set spent 0
        set until [expr {[clock microseconds] + 25000}]
        for {set passes 0} {!$passes || [clock microseconds] < $until} {incr passes} {
            uplevel 1 $setup
            set start [clock microseconds]
            uplevel 1 $pass
            incr spent [expr {[clock microseconds] - $start}]
        }
        set best [expr {min($best, 1e3 * $spent / $passes)}]
    }
    return $best
}

proc digest {answers} {
    zlib crc32 [encoding convertto utf-8 [join $answers \n]\n]
}

proc workload {call subjects upper} {
    set upper [lindex $upper 0]
    set body string
    foreach word $call {
        append body " " [expr {$word eq {$} ? {$s} : $word eq {$upper} ? $word : [list $word]}]
    }
    proc answers {subjects upper} "lmap s \$subjects {$body}"
    set crc [digest [answers $subjects $upper]]

    # One short subject is too quick for the clock.
    set copies [expr {[llength $subjects] == 1 && [string length [lindex $subjects 0]] < 1000 ? 1000 : 1}]
    set subjects [lrepeat $copies {*}$subjects]
    proc full {subjects upper} "foreach s \$subjects {$body}"
    proc empty {subjects upper} {foreach s $subjects {}}
    # These would answer from a cache, so each pass gets fresh values.
    set setup {}
    if {[lindex $call 0] in {length is}} {
        set bytes [lmap s $subjects {encoding convertto utf-8 $s}]
        set setup {set subjects [lmap b $bytes {encoding convertfrom utf-8 $b}]}
    }
    set spent [expr {[best $setup {full $subjects $upper}] - [best $setup {empty $subjects $upper}]}]
    list [expr {$spent / $copies}] $crc
}

proc walk {strings} {
    list [best {} {steps {*}$strings}] [steps {*}$strings]
}

proc steps {a b} {
    set same 0
    for {set i 0} {$i < [string length $a]} {incr i} {
        if {[string index $a $i] eq [string range $b $i $i]} {
            incr same
        }
    }
    return $same
}

proc choose {patterns hosts} {
    set arms {}
    foreach pattern $patterns {
        lappend arms $pattern [list incr sum [incr number]]
    }
    proc full {arms hosts} {set sum 0; foreach host $hosts {switch -glob -- $host $arms}; return $sum}
    list [best {} {full $arms $hosts}] [full $arms $hosts]
}

proc replay {args} {
    proc full {calls} {set name string; foreach call $calls {catch {$name {*}$call}}}
    proc empty {calls} {set name string; foreach call $calls {catch {}}}
    list [expr {[best {} {full $args}] - [best {} {empty $args}]}] 0
}

set input [open [lindex $argv 0]]
set lines {}
while {[gets $input line] >= 0} {
    lappend lines [lmap word $line {decode $word}]
}
puts [[lindex $lines 0 0] {*}[lrange $lines 1 end]]
