//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Both routines hold 128 bytes of sums in V0 to V7 while they run through the
// strands, so that each sample is loaded once and each sum stored once.
//
//	R0, R1    the next of dst, and the number of samples that it still wants
//	R2, R3    the first strand, and their number
//	R4, R5    the next strand, and the number left
//	R6        how many bytes of each strand are done
//	V30, V31  the ceiling and the floor

// Go's assembler lacks these. Each sets Vd from Vn and Vm, in 16-bit lanes.
// SQRDMULH matches VPMULHRSW, since no gain is negative.
#define SQRDMULH(m, n, d) WORD $(0x6e60b400 | m<<16 | n<<5 | d)
#define SQADD(m, n, d)    WORD $(0x4e600c00 | m<<16 | n<<5 | d)
#define SMAX(m, n, d)     WORD $(0x4e606400 | m<<16 | n<<5 | d)
#define SMIN(m, n, d)     WORD $(0x4e606c00 | m<<16 | n<<5 | d)

#define BEGIN \
	MOVD dst_base+0(FP), R0      \
	MOVD dst_len+8(FP), R1       \
	MOVD strands_base+24(FP), R2 \
	MOVD strands_len+32(FP), R3  \
	MOVD $const_ceiling, R7      \
	VDUP R7, V30.H8              \
	NEG  R7, R7                  \
	VDUP R7, V31.H8              \
	MOVD ZR, R6

#define CLEAR(a, b, c, d) \
	VMOVI $0, a.B16 \
	VMOVI $0, b.B16 \
	VMOVI $0, c.B16 \
	VMOVI $0, d.B16

#define MIX(samples, gain, sum) \
	SQRDMULH(gain, samples, 10) \
	SQADD(10, sum, sum)

#define MIX_BOTH(samples, left, right) \
	MIX(samples, 8, left)  \
	MIX(samples, 9, right)

#define LIMIT(sum) \
	SMIN(30, sum, sum) \
	SMAX(31, sum, sum)

#define LIMIT_ALL LIMIT(0); LIMIT(1); LIMIT(2); LIMIT(3); LIMIT(4); LIMIT(5); LIMIT(6); LIMIT(7)

// What stands between these two runs for each strand of each tile, with the
// samples at R7 and the left gain in V8.
#define FOR_EACH_STRAND \
tile:                             \
	CLEAR(V0, V1, V2, V3)         \
	CLEAR(V4, V5, V6, V7)         \
	MOVD R2, R4                   \
	MOVD R3, R5                   \
	CBZ  R5, store                \
strand:                           \
	MOVD   strand_samples(R4), R7 \
	ADD    R6, R7                 \
	MOVH   strand_left(R4), R8    \
	VDUP   R8, V8.H8

#define END_STRANDS \
	ADD    $strand__size, R4 \
	SUBS   $1, R5            \
	BNE    strand            \
store:

// func weaveMonoNEON(dst []int16, strands []strand)
TEXT ·weaveMonoNEON(SB), NOSPLIT, $0-48
	BEGIN
	FOR_EACH_STRAND
	VLD1.P 64(R7), [V16.H8, V17.H8, V18.H8, V19.H8]
	VLD1   (R7), [V20.H8, V21.H8, V22.H8, V23.H8]
	MIX(16, 8, 0)
	MIX(17, 8, 1)
	MIX(18, 8, 2)
	MIX(19, 8, 3)
	MIX(20, 8, 4)
	MIX(21, 8, 5)
	MIX(22, 8, 6)
	MIX(23, 8, 7)
	END_STRANDS
	LIMIT_ALL
	VST1.P [V0.H8, V1.H8, V2.H8, V3.H8], 64(R0)
	VST1.P [V4.H8, V5.H8, V6.H8, V7.H8], 64(R0)
	ADD    $128, R6
	SUBS   $64, R1
	BGT    tile
	RET

// func weaveStereoNEON(dst []int16, strands []strand)
TEXT ·weaveStereoNEON(SB), NOSPLIT, $0-48
	BEGIN
	FOR_EACH_STRAND
	MOVH strand_right(R4), R8
	VDUP R8, V9.H8
	VLD1 (R7), [V16.H8, V17.H8, V18.H8, V19.H8]
	MIX_BOTH(16, 0, 1)
	MIX_BOTH(17, 2, 3)
	MIX_BOTH(18, 4, 5)
	MIX_BOTH(19, 6, 7)
	END_STRANDS
	LIMIT_ALL
	VST2.P [V0.H8, V1.H8], 32(R0)
	VST2.P [V2.H8, V3.H8], 32(R0)
	VST2.P [V4.H8, V5.H8], 32(R0)
	VST2.P [V6.H8, V7.H8], 32(R0)
	ADD    $64, R6
	SUBS   $64, R1
	BGT    tile
	RET
