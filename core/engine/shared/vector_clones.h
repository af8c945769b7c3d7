// Has the compiler build an inner loop twice, and choose the AVX2 form at load time where the processor has
// it. This is function multiversioning.
#pragma once

// ThreadSanitizer cannot start a program whose functions are chosen at load time.
#if defined(__x86_64__) && defined(__GNUC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define RETUNE_ALSO_FOR_AVX2 __attribute__((target_clones("avx2", "default")))
#else
#define RETUNE_ALSO_FOR_AVX2
#endif
