//go:build !purego

#include "textflag.h"

// VPSHUFB looks up only 16 bytes, and gives zero for an index with its top bit
// set. So look in each half of the source, with the indexes that belong to the
// other half pushed over the top.
//
// func shuffleAVX2(dst unsafe.Pointer, pattern []byte, source unsafe.Pointer)
TEXT ·shuffleAVX2(SB), NOSPLIT, $0-40
	MOVQ dst+0(FP), DI
	MOVQ pattern_base+8(FP), SI
	MOVQ pattern_len+16(FP), CX
	MOVQ source+32(FP), AX
	VBROADCASTI128 (AX), Y0
	VBROADCASTI128 16(AX), Y1
	MOVL $0x70, AX
	VMOVD AX, X2
	VPBROADCASTB X2, Y2
	MOVL $0x80, AX
	VMOVD AX, X3
	VPBROADCASTB X3, Y3
	XORQ BX, BX

loop:
	VPADDB  (SI)(BX*1), Y2, Y4 // 0–15 become 0x70–0x7f, and 16–31 become 0x80–0x8f
	VPXOR   Y3, Y4, Y5
	VPSHUFB Y4, Y0, Y4
	VPSHUFB Y5, Y1, Y5
	VPOR    Y4, Y5, Y4
	VMOVDQU Y4, (DI)(BX*1)
	ADDQ    $32, BX
	CMPQ    BX, CX
	JB      loop
	VZEROUPPER
	RET
