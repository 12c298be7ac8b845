// The ensemble benchmark's cases, written by hand for Boost.odeint's dopri5.
//
// usage: odeint CASE COUNT EVERY ROUNDS     the best seconds of the rounds, then every EVERY-th state of each axis
//        odeint CASE COUNT csv THREADS      the whole grid as CSV
#include <algorithm>
#include <array>
#include <boost/numeric/odeint.hpp>
#include <charconv>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <string>
#include <thread>
#include <vector>

struct Mondal {
  using State = std::array<double, 3>;
  static constexpr State start{50, 50, 100};
  static constexpr double until = 500, first_low = 10, first_high = 200, second_low = 5, second_high = 25;
  double L, E;

  void operator()(const State& state, State& rate, double) const {
    const auto [x, y, z] = state;
    const double eaten = x * z / (50 + x), migration = 0.03 * x - 0.02 * y;
    rate[0] = 0.4 * x * (1 - x / 400) - migration - 0.04 * eaten - 0.01 * E * x;
    rate[1] = 0.7 * y * (1 - y / L) + migration;
    rate[2] = 0.06 * eaten - 0.001 * z - 0.001 * E * z;
  }
};

struct Christou {
  using State = std::array<double, 2>;
  static constexpr State start{0, 2};
  static constexpr double until = 50, first_low = 0.1, first_high = 0.9, second_low = 0, second_high = 7;
  double A1, E;

  void operator()(const State& state, State& rate, double) const {
    const auto [x, y] = state;
    const double migration = 0.4 * (x / A1 - y / (1 - A1));
    rate[0] = x * std::exp(-x) - 0.5 * x - migration;
    rate[1] = y * std::exp(-y) - 0.2 * y + migration - 0.1 * E * y;
  }
};

template <class Model>
std::array<double, 2> point(int index, int count) {
  return {Model::first_low + (Model::first_high - Model::first_low) * (index / count) / (count - 1),
          Model::second_low + (Model::second_high - Model::second_low) * (index % count) / (count - 1)};
}

template <class Model>
std::vector<typename Model::State> sweep(int count, int threads) {
  namespace ode = boost::numeric::odeint;
  std::vector<typename Model::State> states(count * count, Model::start);
  std::vector<std::thread> workers;
  for (int thread = 0; thread < threads; thread++) {
    workers.emplace_back([&, thread] {
      for (int row = thread; row < count; row += threads) {
        for (int index = row * count; index < (row + 1) * count; index++) {
          const auto [first, second] = point<Model>(index, count);
          auto stepper = ode::make_controlled<ode::runge_kutta_dopri5<typename Model::State>>(1e-10, 1e-8);
          ode::integrate_adaptive(stepper, Model{first, second}, states[index], 0.0, Model::until, 1e-4 * Model::until);
        }
      }
    });
  }
  for (auto& worker : workers) worker.join();
  return states;
}

template <class Numbers>
void print(const Numbers& numbers, char last) {
  char text[32 * 4];
  char* end = text;
  for (double number : numbers) {
    end = std::to_chars(end, end + 31, number).ptr;
    *end++ = ',';
  }
  end[-1] = last;
  std::fwrite(text, 1, end - text, stdout);
}

template <class Model>
void write_grid(int count, int threads) {
  const auto states = sweep<Model>(count, threads);
  for (int index = 0; index < count * count; index++) {
    print(point<Model>(index, count), ',');
    print(states[index], '\n');
  }
}

template <class Model>
void time_grid(int count, int every, int rounds) {
  double best = INFINITY;
  std::vector<typename Model::State> states;
  for (int round = 0; round < rounds; round++) {
    const auto start = std::chrono::steady_clock::now();
    states = sweep<Model>(count, 1);
    best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::printf("%g\n", best);
  for (int row = 0; row < count; row += every) {
    for (int column = 0; column < count; column += every) print(states[row * count + column], '\n');
  }
}

template <class Model>
void run(const std::vector<std::string>& arguments) {
  if (arguments[3] == "csv") {
    write_grid<Model>(std::stoi(arguments[2]), std::stoi(arguments[4]));
  } else {
    time_grid<Model>(std::stoi(arguments[2]), std::stoi(arguments[3]), std::stoi(arguments[4]));
  }
}

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv, argv + argc);
  if (argc != 5) return 2;
  arguments[1] == "mondal-2014" ? run<Mondal>(arguments) : run<Christou>(arguments);
}
