/* plain.c as a library: it builds the grid and the start, and the caller iterates. */
#include <stdio.h>
#define main plain_main
#define printf(...) (void)0
#include "../../benchmarks/baseline/plain.c"
#undef printf
#undef main

/* Takes plain.c's arguments, and returns the iterations that they ask for. */
static int start(int argc, char **argv) {
  int iterations = argc > 8 ? atoi(argv[8]) : 0;
  if (argc > 8) argv[8] = "0";
  if (plain_main(argc, argv)) exit(2);
  return iterations;
}
