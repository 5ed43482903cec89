//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Both routines hold 256 bytes of sums in Y0 to Y7 while they run through the
// strands, so that each sample is loaded once and each sum stored once.
//
//	DI, CX    the next of dst, and the number of samples that it still wants
//	R8, R9    the first strand, and their number
//	SI, DX    the next strand, and the number left
//	BX        how many bytes of each strand are done
//	Y14, Y15  the ceiling and the floor

#define BEGIN \
	MOVQ         dst_base+0(FP), DI      \
	MOVQ         dst_len+8(FP), CX       \
	MOVQ         strands_base+24(FP), R8 \
	MOVQ         strands_len+32(FP), R9  \
	MOVL         $const_ceiling, AX      \
	VMOVD        AX, X14                 \
	VPBROADCASTW X14, Y14                \
	VPXOR        Y15, Y15, Y15           \
	VPSUBW       Y14, Y15, Y15           \
	XORQ         BX, BX

#define CLEAR(a, b, c, d) \
	VPXOR a, a, a \
	VPXOR b, b, b \
	VPXOR c, c, c \
	VPXOR d, d, d

#define ADD(samples, gain, sum) \
	VPMULHRSW samples, gain, Y10 \
	VPADDSW   Y10, sum, sum

#define LIMIT(sum) \
	VPMINSW Y14, sum, sum \
	VPMAXSW Y15, sum, sum

#define STORE(sum, offset) \
	LIMIT(sum)              \
	VMOVDQU sum, offset(DI)

#define ADD_BOTH(offset, left, right) \
	VMOVDQU offset(AX), Y11 \
	ADD(Y11, Y8, left)      \
	ADD(Y11, Y9, right)

// Unpacking works within each half of a register, so the halves need sorting.
#define STORE_BOTH(left, right, offset) \
	VPUNPCKLWD right, left, Y10       \
	VPUNPCKHWD right, left, Y11       \
	VPERM2I128 $0x20, Y11, Y10, left  \
	VPERM2I128 $0x31, Y11, Y10, right \
	STORE(left, offset)               \
	STORE(right, (offset+32))

// What stands between these two runs for each strand of each tile, with the
// samples at AX and the left gain in Y8.
#define FOR_EACH_STRAND \
tile:                                   \
	CLEAR(Y0, Y1, Y2, Y3)               \
	CLEAR(Y4, Y5, Y6, Y7)               \
	MOVQ  R8, SI                        \
	MOVQ  R9, DX                        \
	TESTQ DX, DX                        \
	JZ    store                         \
strand:                                 \
	MOVQ         strand_samples(SI), AX \
	ADDQ         BX, AX                 \
	VPBROADCASTW strand_left(SI), Y8

#define END_STRANDS \
	ADDQ         $strand__size, SI \
	DECQ         DX                \
	JNZ          strand            \
store:

// func weaveMonoAVX2(dst []int16, strands []strand)
TEXT ·weaveMonoAVX2(SB), NOSPLIT, $0-48
	BEGIN
	FOR_EACH_STRAND
	ADD(0(AX), Y8, Y0)
	ADD(32(AX), Y8, Y1)
	ADD(64(AX), Y8, Y2)
	ADD(96(AX), Y8, Y3)
	ADD(128(AX), Y8, Y4)
	ADD(160(AX), Y8, Y5)
	ADD(192(AX), Y8, Y6)
	ADD(224(AX), Y8, Y7)
	END_STRANDS
	STORE(Y0, 0)
	STORE(Y1, 32)
	STORE(Y2, 64)
	STORE(Y3, 96)
	STORE(Y4, 128)
	STORE(Y5, 160)
	STORE(Y6, 192)
	STORE(Y7, 224)
	ADDQ $256, BX
	ADDQ $256, DI
	SUBQ $128, CX
	JG   tile
	VZEROUPPER
	RET

// func weaveStereoAVX2(dst []int16, strands []strand)
TEXT ·weaveStereoAVX2(SB), NOSPLIT, $0-48
	BEGIN
	FOR_EACH_STRAND
	VPBROADCASTW strand_right(SI), Y9
	ADD_BOTH(0, Y0, Y4)
	ADD_BOTH(32, Y1, Y5)
	ADD_BOTH(64, Y2, Y6)
	ADD_BOTH(96, Y3, Y7)
	END_STRANDS
	STORE_BOTH(Y0, Y4, 0)
	STORE_BOTH(Y1, Y5, 64)
	STORE_BOTH(Y2, Y6, 128)
	STORE_BOTH(Y3, Y7, 192)
	ADDQ $128, BX
	ADDQ $256, DI
	SUBQ $128, CX
	JG   tile
	VZEROUPPER
	RET
