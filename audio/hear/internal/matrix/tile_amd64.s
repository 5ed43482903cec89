//go:build !purego

#include "textflag.h"

// Y0 to Y11 hold the tile, three to a row, and Y12 to Y14 a row of b.
#define ADD_ROW(a, left, middle, right) \
	VBROADCASTSS a, Y15;           \
	VFMADD231PS  Y12, Y15, left;   \
	VFMADD231PS  Y13, Y15, middle; \
	VFMADD231PS  Y14, Y15, right

#define STORE_ROW(left, middle, right) \
	VFMADD213PS (DI), Y15, left;     \
	VFMADD213PS 32(DI), Y15, middle; \
	VFMADD213PS 64(DI), Y15, right;  \
	VMOVUPS     left, (DI);          \
	VMOVUPS     middle, 32(DI);      \
	VMOVUPS     right, 64(DI);       \
	LEAQ        (DI)(R8*4), DI

// func addTileVectors(c *float32, cRow int, a *float32, aRow, aStep int, b *float32, bStep, depth int, times float32)
TEXT ·addTileVectors(SB), NOSPLIT, $0-68
	MOVQ c+0(FP), DI
	MOVQ cRow+8(FP), R8
	MOVQ a+16(FP), SI
	MOVQ aRow+24(FP), R9
	MOVQ aStep+32(FP), R10
	MOVQ b+40(FP), BX
	MOVQ bStep+48(FP), R11
	MOVQ depth+56(FP), CX
	LEAQ (R9)(R9*2), R12
	VZEROALL

next:
	VMOVUPS (BX), Y12
	VMOVUPS 32(BX), Y13
	VMOVUPS 64(BX), Y14
	ADD_ROW((SI), Y0, Y1, Y2)
	ADD_ROW((SI)(R9*4), Y3, Y4, Y5)
	ADD_ROW((SI)(R9*8), Y6, Y7, Y8)
	ADD_ROW((SI)(R12*4), Y9, Y10, Y11)
	LEAQ    (SI)(R10*4), SI
	LEAQ    (BX)(R11*4), BX
	DECQ    CX
	JNZ     next

	VBROADCASTSS times+64(FP), Y15
	STORE_ROW(Y0, Y1, Y2)
	STORE_ROW(Y3, Y4, Y5)
	STORE_ROW(Y6, Y7, Y8)
	STORE_ROW(Y9, Y10, Y11)
	VZEROUPPER
	RET
