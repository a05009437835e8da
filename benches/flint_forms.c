/* The class number of a negative discriminant, by FLINT's list of its reduced forms. */
#include <stdio.h>
#include <stdlib.h>

#include <flint/flint.h>
#if __FLINT_RELEASE >= 30000
#include <flint/qfb.h>
#else
#include <antic/qfb.h>
#endif

int main(int argc, char **argv) {
    qfb *forms;
    if (argc != 2) return 2;
    printf("%ld\n", qfb_reduced_forms(&forms, atol(argv[1])));
    return 0;
}
