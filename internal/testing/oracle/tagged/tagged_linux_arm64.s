#include "textflag.h"

// func setTag(address uintptr)
TEXT ·setTag(SB), NOSPLIT, $0-8
	MOVD address+0(FP), R0
	WORD $0xD9200800 // STG R0, (R0), which Go's assembler lacks
	RET
