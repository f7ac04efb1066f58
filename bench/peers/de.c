/* DE/rand/1/bin as one would write it in plain C: NP 100, D 30, F 0.5, CR 0.9, in place, redrawing at the bounds.
 * Usage: peer-c FUNCTION RUNS BUDGET. Prints the number of evaluations, and the last run's first value. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NP = 100, D = 30 };

static uint64_t state = 1;

/* SplitMix64, which is about as cheap as a sound generator gets. */
static double uniform(void) {
    uint64_t z = (state += 0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return (double)(int64_t)((z ^ z >> 31) >> 11) * 0x1p-53;
}

static double sphere(const double *x) {
    double sum = 0;
    for (int j = 0; j < D; j++) sum += x[j] * x[j];
    return sum;
}

static double rosenbrock(const double *x) {
    double sum = 0;
    for (int j = 0; j < D - 1; j++) {
        double a = x[j + 1] - x[j] * x[j], b = x[j] - 1;
        sum += 100 * a * a + b * b;
    }
    return sum;
}

static double rastrigin(const double *x) {
    double sum = 0;
    for (int j = 0; j < D; j++) sum += x[j] * x[j] - 10 * cos(2 * M_PI * x[j]) + 10;
    return sum;
}

static double ackley(const double *x) {
    double waves = 0;
    for (int j = 0; j < D; j++) waves += cos(2 * M_PI * x[j]);
    return -20 * exp(-0.2 * sqrt(sphere(x) / D)) - exp(waves / D) + 20 + M_E;
}

static double griewank(const double *x) {
    double product = 1;
    for (int j = 0; j < D; j++) product *= cos(x[j] / sqrt(j + 1));
    return sphere(x) / 4000 - product + 1;
}

static double run(double (*f)(const double *), double half, long budget) {
    double x[NP][D], value[NP], trial[D];
    for (int i = 0; i < NP; i++) {
        for (int j = 0; j < D; j++) x[i][j] = half * (2 * uniform() - 1);
        value[i] = f(x[i]);
    }
    for (long spent = NP; spent < budget; spent++) {
        int i = (int)(spent % NP), a, b, c, forced = (int)(uniform() * D);
        do a = (int)(uniform() * NP); while (a == i);
        do b = (int)(uniform() * NP); while (b == i || b == a);
        do c = (int)(uniform() * NP); while (c == i || c == a || c == b);
        for (int j = 0; j < D; j++) {
            trial[j] = j == forced || uniform() < 0.9 ? x[a][j] + 0.5 * (x[b][j] - x[c][j]) : x[i][j];
            if (fabs(trial[j]) > half) trial[j] = half * (2 * uniform() - 1);
        }
        double v = f(trial);
        if (v <= value[i]) {
            value[i] = v;
            memcpy(x[i], trial, sizeof trial);
        }
    }
    return value[0];
}

int main(int argc, char **argv) {
    const struct { const char *name; double (*f)(const double *), half; } functions[] = {
        {"sphere", sphere, 100}, {"rosenbrock", rosenbrock, 30}, {"rastrigin", rastrigin, 5.12},
        {"ackley", ackley, 32}, {"griewank", griewank, 600},
    };
    for (size_t k = 0; argc == 4 && k < sizeof functions / sizeof *functions; k++) {
        if (strcmp(argv[1], functions[k].name) != 0) continue;
        long runs = atol(argv[2]), budget = atol(argv[3]);
        double last = 0;
        for (long r = 0; r < runs; r++) last = run(functions[k].f, functions[k].half, budget);
        printf("%ld %g\n", runs * budget, last);
        return 0;
    }
    fputs("usage: peer-c FUNCTION RUNS BUDGET\n", stderr);
    return 2;
}
