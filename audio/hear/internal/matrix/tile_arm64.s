//go:build !purego

#include "textflag.h"

// V0 to V23 hold the tile, six to a row, and V24 to V29 a row of b.
#define ADD_ROW(a, v0, v1, v2, v3, v4, v5) \
	VLD1R (a), [V30.S4]; \
	ADD   R5, a; \
	VFMLA V24.S4, V30.S4, v0.S4; \
	VFMLA V25.S4, V30.S4, v1.S4; \
	VFMLA V26.S4, V30.S4, v2.S4; \
	VFMLA V27.S4, V30.S4, v3.S4; \
	VFMLA V28.S4, V30.S4, v4.S4; \
	VFMLA V29.S4, V30.S4, v5.S4

#define STORE_ROW(v0, v1, v2, v3, v4, v5) \
	ADD   $64, R0, R12; \
	VLD1  (R0), [V24.S4, V25.S4, V26.S4, V27.S4]; \
	VLD1  (R12), [V28.S4, V29.S4]; \
	VFMLA v0.S4, V31.S4, V24.S4; \
	VFMLA v1.S4, V31.S4, V25.S4; \
	VFMLA v2.S4, V31.S4, V26.S4; \
	VFMLA v3.S4, V31.S4, V27.S4; \
	VFMLA v4.S4, V31.S4, V28.S4; \
	VFMLA v5.S4, V31.S4, V29.S4; \
	VST1  [V24.S4, V25.S4, V26.S4, V27.S4], (R0); \
	VST1  [V28.S4, V29.S4], (R12); \
	ADD   R1<<2, R0

#define CLEAR_ROW(v0, v1, v2, v3, v4, v5) \
	VMOVI $0, v0.B16; \
	VMOVI $0, v1.B16; \
	VMOVI $0, v2.B16; \
	VMOVI $0, v3.B16; \
	VMOVI $0, v4.B16; \
	VMOVI $0, v5.B16

// func addTileVectors(c *float32, cRow int, a *float32, aRow, aStep int, b *float32, bStep, depth int, times float32)
TEXT ·addTileVectors(SB), NOSPLIT, $0-68
	MOVD  c+0(FP), R0
	MOVD  cRow+8(FP), R1
	MOVD  a+16(FP), R8
	MOVD  aRow+24(FP), R4
	MOVD  aStep+32(FP), R5
	MOVD  b+40(FP), R2
	MOVD  bStep+48(FP), R3
	MOVD  depth+56(FP), R6
	FMOVS times+64(FP), F31
	VDUP  V31.S[0], V31.S4
	LSL   $2, R5
	ADD   R4<<2, R8, R9
	ADD   R4<<2, R9, R10
	ADD   R4<<2, R10, R11
	CLEAR_ROW(V0, V1, V2, V3, V4, V5)
	CLEAR_ROW(V6, V7, V8, V9, V10, V11)
	CLEAR_ROW(V12, V13, V14, V15, V16, V17)
	CLEAR_ROW(V18, V19, V20, V21, V22, V23)

deeper:
	ADD  $64, R2, R12
	VLD1 (R2), [V24.S4, V25.S4, V26.S4, V27.S4]
	VLD1 (R12), [V28.S4, V29.S4]
	ADD  R3<<2, R2
	ADD_ROW(R8, V0, V1, V2, V3, V4, V5)
	ADD_ROW(R9, V6, V7, V8, V9, V10, V11)
	ADD_ROW(R10, V12, V13, V14, V15, V16, V17)
	ADD_ROW(R11, V18, V19, V20, V21, V22, V23)
	SUBS $1, R6
	BNE  deeper

	STORE_ROW(V0, V1, V2, V3, V4, V5)
	STORE_ROW(V6, V7, V8, V9, V10, V11)
	STORE_ROW(V12, V13, V14, V15, V16, V17)
	STORE_ROW(V18, V19, V20, V21, V22, V23)
	RET
