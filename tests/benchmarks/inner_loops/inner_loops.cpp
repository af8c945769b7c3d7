#include "core/engine/anneal/mover.h"
#include "core/engine/fit/fitting.h"
#include "core/engine/fit/packer.h"
#include "core/model/layouts.h"

#include <benchmark/benchmark.h>

namespace retune::engine {
namespace {

constexpr int scanWidth = 256;

void scanRows(benchmark::State& timer) {
    Random random(1);
    const Noise noise(random, scanWidth);
    while (timer.KeepRunning()) {
        const std::array<PricedRow, 4> terms = {
            {{noise.row(random), 1}, {noise.row(random), 2}, {noise.row(random), 3}, {noise.row(random), 4}}};
        benchmark::DoNotOptimize(cheapestSlot(terms, scanWidth));
    }
}
BENCHMARK(scanRows);

/// The same sum and minimum, one slot at a time.
void scanRowsPlainly(benchmark::State& timer) {
    Random random(1);
    const Noise noise(random, scanWidth);
    while (timer.KeepRunning()) {
        const std::array rows = {noise.row(random), noise.row(random), noise.row(random), noise.row(random)};
        Cheapest cheapest{.cost = 1e30F};
        for (int slot = 0; slot < scanWidth; ++slot)
            if (const float cost = rows[0][slot] + 2 * rows[1][slot] + 3 * rows[2][slot] + 4 * rows[3][slot];
                cost < cheapest.cost)
                cheapest = {slot, cost};
        benchmark::DoNotOptimize(cheapest);
    }
}
BENCHMARK(scanRowsPlainly);

void packerStep(benchmark::State& timer) {
    const Workbench bench(makeProblem(layouts::philadelphia(1)), std::nullopt);
    const Palette oneTooFew(bench.model, Band::range(1, 426).channels());
    Random random(1);
    Packer packer(bench.model, bench.gains, oneTooFew, bench.needs.front(), Assignment(bench.model.size()),
                  Packer::Temper::Insistent, random);
    while (timer.KeepRunningBatch(100))
        packer.run(100, 0);
}
BENCHMARK(packerStep);

void annealerStep(benchmark::State& timer) {
    Random random(1);
    Project project = layouts::hexBlock(10, 10);
    for (int zone = 0; zone < timer.range(0); ++zone)
        for (double& demand : addZone(project, std::to_string(zone)).demand)
            demand = random.between(10, 30);
    const Workbench bench(makeProblem(project), std::nullopt);
    const Palette palette(bench.model, Band::range(1, 200).channels());
    const DayProblem problem{bench.model, bench.gains, palette, bench.needs};
    DayState state(problem);
    Mover mover(problem, state, random);
    mover.prices = {.retune = 7, .clash = 20};
    mover.load({});
    while (timer.KeepRunning())
        benchmark::DoNotOptimize(mover.wander());
}
BENCHMARK(annealerStep)->Arg(1)->Arg(6);

} // namespace
} // namespace retune::engine
