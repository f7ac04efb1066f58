// pagmo's DE/rand/1/bin with NP 100, D 30, F 0.5 and CR 0.9, on its own functions; it has no sphere.
// Usage: peer-pagmo FUNCTION RUNS BUDGET, where fK is from CEC-2013 and 2014/K from CEC-2014.
// Prints the number of evaluations.
#include <iostream>
#include <map>
#include <numeric>
#include <string>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>
#include <pagmo/problems/ackley.hpp>
#include <pagmo/problems/cec2013.hpp>
#include <pagmo/problems/cec2014.hpp>
#include <pagmo/problems/griewank.hpp>
#include <pagmo/problems/rastrigin.hpp>
#include <pagmo/problems/rosenbrock.hpp>

namespace {

using pagmo::vector_double;

constexpr unsigned np = 100, dim = 30, rand1bin = 7;

struct sphere {
    vector_double fitness(const vector_double &x) const { return {std::inner_product(x.begin(), x.end(), x.begin(), 0.0)}; }
    std::pair<vector_double, vector_double> get_bounds() const { return {vector_double(dim, -100), vector_double(dim, 100)}; }
};

pagmo::problem named(const std::string &name) {
    if (name[0] == 'f') return pagmo::problem{pagmo::cec2013(static_cast<unsigned>(std::stoul(name.substr(1))), dim)};
    if (name[0] == '2') return pagmo::problem{pagmo::cec2014(static_cast<unsigned>(std::stoul(name.substr(5))), dim)};
    return std::map<std::string, pagmo::problem>{
        {"sphere", pagmo::problem{sphere{}}},
        {"rosenbrock", pagmo::problem{pagmo::rosenbrock(dim)}},
        {"rastrigin", pagmo::problem{pagmo::rastrigin(dim)}},
        {"ackley", pagmo::problem{pagmo::ackley(dim)}},
        {"griewank", pagmo::problem{pagmo::griewank(dim)}},
    }.at(name);
}

}  // namespace

int main(int argc, char **argv) {
    if (argc != 4) {
        std::cerr << "usage: peer-pagmo FUNCTION RUNS BUDGET\n";
        return 2;
    }
    const auto problem = named(argv[1]);
    const auto generations = static_cast<unsigned>(std::stoul(argv[3]) / np - 1);
    unsigned long long evaluations = 0;
    for (unsigned seed = 1; seed <= std::stoul(argv[2]); ++seed) {
        const pagmo::algorithm de{pagmo::de(generations, 0.5, 0.9, rand1bin, 0, 0, seed)};
        evaluations += de.evolve(pagmo::population(problem, np, seed)).get_problem().get_fevals();
    }
    std::cout << evaluations << '\n';
}
