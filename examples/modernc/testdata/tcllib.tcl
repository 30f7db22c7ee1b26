# Prints what some packages of Tcllib make of ASCII, emoji and binary data. The
# argument is Tcllib's folder.
lappend auto_path [lindex $argv 0]
foreach package {json json::write csv sha1 base64 Markdown} {
    package require $package
}

set bytes {}
for {set i 0} {$i < 600} {incr i} {
    append bytes [binary format c [expr {$i * 37}]]
}
set emoji [encoding convertfrom utf-8 [binary decode hex f09f9880]]
set samples [dict create \
    ascii "Plain *text*, with \"quotes\" & `code`,\nand a second line." \
    emoji "$emoji *k\u00e9y*=\"val$emoji\", \u044f\u8a9e $emoji$emoji,\n- item $emoji" \
    nul "a\0b,\"\0\",c" \
    binary $bytes]

proc show {label script} {
    set failed [catch {uplevel 1 $script} result]
    puts "$label [lindex {ok failed} $failed] [binary encode hex [encoding convertto utf-8 $result]]"
}

dict for {name s} $samples {
    set raw [expr {$name eq "binary" ? $s : [encoding convertto utf-8 $s]}]
    show $name/json-write {json::write object key [json::write string $s]}
    show $name/json {json::json2dict [json::write object key [json::write string $s]]}
    show $name/csv-join {csv::join [list $s plain $s]}
    show $name/csv {csv::split [csv::join [list $s "" plain $s]]}
    show $name/csv-alternate {csv::split -alternate [csv::join [list $s "" plain]]}
    show $name/sha1 {sha1::sha1 -hex -- $raw}
    show $name/hmac {sha1::hmac -hex -key $raw -- $raw$raw}
    show $name/base64-encode {base64::encode $raw}
    show $name/base64 {base64::decode [base64::encode $raw]}
    show $name/markdown {Markdown::convert "# Title\n\n$s\n\n    $s"}
}
