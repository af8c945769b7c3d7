#include "app/cli/inputs.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/bytes/output_guard.h"
#include "core/model/parameter.h"

#include <unistd.h>

namespace retune::cli {
namespace {

std::optional<int> placeOfZone(const std::vector<ZonePlan>& plans, const std::string& zone) {
    const auto found = std::ranges::find(plans, zone, &ZonePlan::zone);
    if (found == plans.end())
        return {};
    return static_cast<int>(found - plans.begin());
}

[[noreturn]] void rejectMissingZone(const std::vector<ZonePlan>& plans, const std::string& zone,
                                    const std::string& origin) {
    std::vector<std::string> names;
    names.reserve(plans.size());
    for (const ZonePlan& plan : plans)
        names.push_back(plan.zone);
    reject("{} has no plan for zone \"{}\". It has: {}", origin, zone, listed(names));
}

const ZonePlan& planBefore(const std::vector<ZonePlan>& plans, const Project& project, int zone,
                           const std::string& origin) {
    if (plans.size() == 1)
        return plans.front();
    if (const auto place = placeOfZone(plans, project.zones[zone].name))
        return plans[(*place + plans.size() - 1) % plans.size()];
    const int zones = project.zoneCount();
    for (int back = 1; back < zones; ++back)
        if (const auto place = placeOfZone(plans, project.zones[(zone + zones - back) % zones].name))
            return plans[*place];
    reject("{} holds several zones, and none of the project's; choose one with --from-zone", origin);
}

Plan previousPlanInProject(const Project& project, int zone, const std::optional<std::string>& fromZone,
                           Console& console) {
    const PlanOrder order{.scope = Scope::Zone,
                          .zone = fromZone ? zoneNamed(project, *fromZone) : zone,
                          .start = fromZone ? Start::OwnPlan : Start::Usual};
    try {
        StartingPlan start = *startingPlan(project, order);
        console.note(start.note);
        return std::move(start.plan);
    } catch (const InputError& error) {
        reject("{}. Give one with --from", error.what());
    }
}

} // namespace

Option inputOption() {
    return {"INPUT", "", "A .retune project, a DIMACS .col graph, a COST 259 .scen file or a PCI instance",
            true};
}

Option zoneOption() {
    return {"--zone", "NAME", "The zone (default: the first)"};
}

Option channelsOption() {
    return {"--channels", "LIST", "The band, such as 1-62,75-124, or the PCIs, instead of the input's"};
}

Option modulusOption() {
    return {"--mod", "K",
            "For identities: neighbours clash when their PCIs are equal mod K, such as 3, 4 or 30"};
}

Option nccOption() {
    return {"--ncc", "LIST", "The network colour codes for BSICs (default 0-7)"};
}

Option newBsicOption() {
    return {"--new-bsic", "", "Assign every BSIC afresh, instead of only missing and clashing ones"};
}

Option goalOption() {
    return {"--goal", "GOAL",
            "span, channels, blocking, outage, interference or clashes (default: by the input)"};
}

Option seedOption() {
    return {"--seed", "N", "Seed of the random numbers (default 1)"};
}

Option threadsOption() {
    return {"--threads", "N", "Threads to use (default: every core)"};
}

Option outputOption(std::string help, bool required) {
    return {"--output", "FILE", std::move(help), required, false, "-o"};
}

Options fromOptions(std::string help) {
    return {{"--from", "PLAN", std::move(help)},
            {"--from-zone", "NAME", "Which zone of that plan (default: the one before --zone)"}};
}

std::optional<Band> chosenBand(const Arguments& arguments, const std::string& flag) {
    const auto text = arguments.text(flag);
    return text ? std::optional(namingPlace(flag, [&] { return Band::parse(*text); })) : std::nullopt;
}

BsicOptions chosenBsicOptions(const Arguments& arguments) {
    BsicOptions options{.afresh = arguments.has("--new-bsic"),
                        .always = arguments.has("--ncc") || arguments.has("--new-bsic")};
    if (const auto ncc = chosenBand(arguments, "--ncc"))
        options.ncc = ncc->channels();
    return options;
}

std::optional<Goal> chosenGoal(const Arguments& arguments) {
    const auto name = arguments.text("--goal");
    return name ? std::optional(goalNamed(*name)) : std::nullopt;
}

int chosenThreads(const Arguments& arguments) {
    return arguments.integer("--threads", 0, limits::threads).value_or(0);
}

Project loadInput(const Arguments& arguments) {
    const std::string path = *arguments.text("INPUT");
    const std::optional<Band> band = chosenBand(arguments);
    Project project = loadProject(path);
    if (project.zones.empty())
        reject("{} has no zone, so there is no demand to work with", path);
    if (band)
        project = withLicence(std::move(project), *band);
    if (const auto modulus = arguments.integer("--mod", 2, limits::modulus)) {
        if (!plansIdentities(project))
            reject("--mod is for LTE and NR identities, and {} plans frequencies", path);
        project.rules.identities->modulus = *modulus;
    }
    // Graphs, COST 259 files and PCI instances have no zones of their own, so theirs takes any name.
    const std::string kind = extensionOf(path);
    if (const auto zone = arguments.text("--zone");
        zone &&
        (kind == ".col" || kind == ".scen" || (!parameterOf(project).followsDemand && kind != ".retune")))
        project.zones.front().name = *zone;
    return project;
}

Project loadFrequencyInput(const Arguments& arguments) {
    Project project = loadInput(arguments);
    if (!parameterOf(project).isSpectrum)
        reject("This command is about frequencies and traffic, and {} holds LTE or NR identities. Use check, "
               "reconfigure or solve",
               *arguments.text("INPUT"));
    return project;
}

int chosenZone(const Arguments& arguments, const Project& project) {
    const auto name = arguments.text("--zone");
    return name ? zoneNamed(project, *name) : 0;
}

std::vector<ZonePlan> labelled(const Problem& problem, const std::vector<Plan>& plans) {
    std::vector<ZonePlan> zonePlans;
    zonePlans.reserve(plans.size());
    for (int zone = 0; zone < sizeOf(plans); ++zone)
        zonePlans.push_back({problem.zones[zone].zone, plans[zone]});
    return zonePlans;
}

ZonePlan planForZone(const std::vector<ZonePlan>& plans, const Project& project, int zone,
                     const std::string& origin) {
    const Zone& wanted = project.zones[zone];
    if (plans.size() == 1)
        return plans.front();
    if (const auto place = placeOfZone(plans, wanted.name))
        return plans[*place];
    // A zone with nothing on air leaves no rows in a CSV file.
    if (plans.empty() || std::ranges::all_of(wanted.demand, [](double demand) { return demand == 0; }))
        return {wanted.name, Plan(project.cellCount())};
    rejectMissingZone(plans, wanted.name, origin);
}

ZonePlan previousPlan(const Arguments& arguments, const Project& project, int zone, Console& console) {
    const auto file = arguments.text("--from");
    const auto fromZone = arguments.text("--from-zone");
    if (!file)
        return {.plan = previousPlanInProject(project, zone, fromZone, console)};

    const std::vector<ZonePlan> plans = loadPlans(*file, project);
    if (plans.empty())
        return {.plan = Plan(project.cellCount())};
    const auto place = fromZone ? placeOfZone(plans, *fromZone) : std::nullopt;
    if (fromZone && !place && extensionOf(*file) != ".ass")
        rejectMissingZone(plans, *fromZone, *file);
    const ZonePlan& chosen = place ? plans[*place] : planBefore(plans, project, zone, *file);
    if (!chosen.unknownCells.empty())
        console.note(fmt::format("{} names cells that the network lacks, which are left out: {}", *file,
                                 listed(chosen.unknownCells)));
    for (const std::string& warning : chosen.warnings)
        console.note(warning);
    return chosen;
}

std::optional<std::filesystem::path> chosenOutput(const Arguments& arguments,
                                                  const std::vector<std::string>& extensions) {
    const auto name = arguments.text("--output");
    if (!name)
        return {};
    std::filesystem::path path = *name;
    if (std::ranges::find(extensions, extensionOf(path)) == extensions.end())
        reject("Cannot write {}: its name must end in one of {}", *name, listed(extensions));
    const std::filesystem::path folder = path.has_parent_path() ? path.parent_path() : ".";
    std::error_code ignored;
    if (!std::filesystem::is_directory(folder, ignored))
        reject("Cannot write {}: there is no folder {}", *name, folder.string());
    if (std::filesystem::is_directory(path, ignored))
        reject("Cannot write {}: it is a folder", *name);
    if (access(folder.c_str(), W_OK | X_OK) != 0 || (access(path.c_str(), W_OK) != 0 && errno != ENOENT))
        cannotWrite(path, errno);
    OutputGuard& guard = *OutputGuard::current();
    guard.requireWritable(path);
    // From now on, a change that somebody else saves in that project is noticed.
    if (extensionOf(path) == ".retune")
        guard.allowReplacing(path);
    return path;
}

void letPlanReplace(const Arguments& arguments, const std::string& flag) {
    const auto plan = arguments.text(flag);
    std::error_code absent;
    if (plan && (extensionOf(*plan) == ".csv" || extensionOf(*plan) == ".ass") &&
        std::filesystem::equivalent(*plan, arguments.text("--output").value_or(""), absent))
        OutputGuard::current()->allowReplacing(*plan);
}

} // namespace retune::cli
