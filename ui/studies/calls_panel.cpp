#include "ui/studies/calls_panel.h"

#include "core/simulation/calls/day_clock.h"
#include "core/simulation/calls/study_plans.h"
#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/studies/estimate_views.h"

#include <QComboBox>
#include <QSpinBox>
#include <QTableView>

namespace retune::ui {
namespace {

BilingualText policyTitle(CallPolicy policy) {
    switch (policy) {
    case CallPolicy::Fixed:
        return term("Fixed plan");
    case CallPolicy::Schedule:
        return term("Switch on schedule");
    case CallPolicy::Threshold:
        return term("Switch on blocking");
    case CallPolicy::Borrow:
        return term("Borrowing");
    case CallPolicy::Lcar:
        return term("Local moves (LCAR)");
    }
    return {};
}

QSpinBox* makeSecondsBox(const char* name, int lowest, int highest, double value) {
    QSpinBox* box = makeSpinBox(name, lowest, highest, static_cast<int>(value));
    box->setSuffix(CallsPanel::tr(" s"));
    return box;
}

double hourOf(const CallStudy& study, int period) {
    return 24 * (period + 0.5) / sizeOf(study.periods);
}

std::vector<XySeries> upsetsOverTime(const CallStudy& study) {
    std::vector<XySeries> lines = {{term("Dropped")}, {term("Disturbed")}, {term("Retunes")}};
    for (int period = 0; period < sizeOf(study.periods) && study.hours > 0; ++period) {
        const CallCounts& counts = study.periods[period].counts;
        const std::array totals = {counts.dropped(), counts.disturbed, counts.retunes};
        for (int line = 0; line < sizeOf(lines); ++line)
            lines[line].add(hourOf(study, period),
                            static_cast<double>(totals[line]) * sizeOf(study.periods) / study.hours);
    }
    return lines;
}

} // namespace

CallsPanel::CallsPanel(PanelHost& host)
    : StudyPanel(host, "calls", tr("Simulate Calls"),
                 tr("Let calls arrive, move between cells and end. Compare a fixed plan with switching plans "
                    "through the day, and with lending channels call by call.")),
      scope_(makeComboBox("callsScope", {tr("Whole day"), tr("This zone")})),
      policy_(makeComboBox("callsPolicy", {tr("Compare all")})),
      calls_(makeSpinBox("callsCount", 1, 2'000'000'000, static_cast<int>(CallRequest().calls))),
      holding_(makeSecondsBox("callsHolding", 1, 7200, CallModel().holding)),
      dwell_(makeSecondsBox("callsDwell", 0, 86400, CallModel().dwell)),
      ramp_(makeSecondsBox("callsRamp", 0, 86400, CallModel().ramp)),
      threshold_(makePercentBox("callsThreshold", 0, 100, 100 * CallModel().threshold)),
      window_(makeSecondsBox("callsWindow", 10, 86400, CallModel().window)),
      policies_(addTable("callsPolicies", tr("Policies"),
                         {tr("Policy"), tr("Blocked"), tr("Dropped"), tr("Disturbed/h"), tr("Retunes/h")})),
      blocking_(
          addChart("callsBlocking", tr("Blocking over time"), term("Hour of the day"), term("Blocked, %"))),
      upsets_(addChart("callsUpsets", tr("Drops and retunes over time"), term("Hour of the day"),
                       term("Per hour"))),
      transition_(addChart("callsTransition", tr("When to switch to this zone"),
                           term("Way from the zone before, %"), term("Blocked, %"))),
      cells_(
          addTable("callsCells", tr("Cells"),
                   {tr("Cell"), tr("Calls"), tr("Blocked"), tr("Dropped"), tr("Disturbed"), tr("Retunes")})) {
    for (const CallPolicy policy : allCallPolicies)
        policy_->addItem(policyTitle(policy).shown);
    dwell_->setSpecialValueText(tr("No mobility"));
    addField(form(), tr("Simulate"), scope_);
    addField(
        form(), tr("Policy"), policy_,
        tr("Keep one plan; switch plans on schedule, or when measured blocking passes the threshold; or move "
           "carriers call by call, by borrowing or by local channel allocation reconfiguration (LCAR)"));
    addField(form(), tr("Calls"), calls_, tr("New calls to count. A day is simulated at least five times"));
    addField(form(), tr("Holding time"), holding_, tr("The mean length of a call"));
    addField(form(), tr("Dwell time"), dwell_, tr("The mean time until a caller reaches the edge of a cell"));
    addField(form(), tr("Transition time"), ramp_, tr("How long the load takes to move between zones"));
    addField(form(), tr("Threshold"), threshold_,
             tr("The measured blocking that triggers a switch of plans"));
    addField(form(), tr("Measured over"), window_);
    addMapButton("callsMap", cellBlocking_);
    addRunFields();
    onRowChosen(policies_, [this](int row) { showPolicy(row); });
    onRowChosen(cells_, [this, &host](int row) {
        if (resultsAreCurrent())
            host.revealCells({row});
    });
    connect(&document(), &Document::zoneChanged, this, &CallsPanel::showTransition);
}

void CallsPanel::run() {
    const bool day = scope_->currentIndex() == 0 && document().project().zoneCount() > 1;
    std::vector<CallPolicy> policies;
    for (const CallPolicy policy : allCallPolicies)
        if (policy_->currentIndex() == 0 ? day || !switchesPlans(policy)
                                         : policy_->currentText() == policyTitle(policy).shown)
            policies.push_back(policy);
    const CallRequest request{.model = {1.0 * holding_->value(), 1.0 * dwell_->value(), 1.0 * ramp_->value(),
                                        shareIn(threshold_), 1.0 * window_->value()},
                              .calls = calls_->value()};
    const auto zone = day ? std::nullopt : std::optional(document().zoneIndex());
    start(
        zone,
        [=](const Project& project, const StudyRun& run) {
            return simulate(project, zone, policies, request, run);
        },
        [this](SimulatedCalls outcome) { return present(std::move(outcome)); });
}

CallsPanel::SimulatedCalls CallsPanel::simulate(const Project& project, std::optional<int> zone,
                                                const std::vector<CallPolicy>& policies, CallRequest request,
                                                const StudyRun& run) {
    constexpr double planningShare = 0.1;
    const Problem problem = zone ? makeProblem(project).only(*zone) : makeProblem(project);
    StudyPlans plans = studyPlansOf(project, zone);
    SimulatedCalls outcome{.madePlans = completePlans(problem, policies, run.part(0, planningShare), plans),
                           .madeLoads = !std::ranges::all_of(problem.zones, &Demand::inErlangs)};
    if (!zone) {
        request.starts = zoneStarts(project);
        outcome.transitions = studyTransitions(problem, plans.byZone);
    }
    const StudyRun calls = run.part(planningShare, 1);
    const double share = 1.0 / sizeOf(policies);
    for (int index = 0; index < sizeOf(policies) && !run.stopped(); ++index) {
        request.policy = policies[index];
        request.plans = plans.forPolicy(request.policy);
        outcome.studies.push_back(
            studyCalls(problem, request, calls.part(index * share, (index + 1) * share)));
    }
    return outcome;
}

QStringList CallsPanel::present(SimulatedCalls outcome) {
    outcome_ = std::move(outcome);
    QList<QStringList> rows;
    std::vector<XySeries> lines;
    for (const CallStudy& study : outcome_.studies) {
        rows.push_back({policyTitle(study.policy).shown, shareText(study.blocking),
                        percentText(study.dropping.value), numberText(study.disturbedPerHour.value, 1),
                        numberText(study.retunesPerHour.value, 1)});
        XySeries& line = lines.emplace_back(XySeries{policyTitle(study.policy)});
        for (int period = 0; period < sizeOf(study.periods); ++period)
            addShare(line, hourOf(study, period), study.periods[period].blocking);
        // The intervals of several policies would hide the lines.
        if (outcome_.studies.size() > 1)
            line.low = line.high = {};
    }
    rowsOf(policies_)->setRows(rows);
    blocking_->setSeries(std::move(lines));
    showTransition();
    if (outcome_.studies.empty()) {
        rowsOf(cells_)->setRows({});
        upsets_->setSeries({});
        cellBlocking_ = {};
        return {};
    }
    const CallStudy& first = outcome_.studies.front();
    offerView(blocking_, !first.periods.empty());
    offerView(upsets_, !first.periods.empty());
    offerView(transition_, !outcome_.transitions.empty());
    showPolicy(0);
    if (first.counts.offered == 0)
        return {tr("No call arrived. Paint some demand (B), or let the study run longer.")};

    const CallStudy& best = *std::ranges::min_element(
        outcome_.studies, {}, [](const CallStudy& study) { return study.blocking.value; });
    QStringList sentences = {tr("%1: %2 of %3 new calls are blocked.")
                                 .arg(policyTitle(first.policy).shown, shareText(first.blocking),
                                      numberText(static_cast<double>(first.counts.offered)))};
    if (first.erlangBlocking && first.policy == CallPolicy::Fixed)
        sentences << tr("Erlang B, with no mobility, gives %1.").arg(percentText(*first.erlangBlocking));
    if (&best != &first)
        sentences << tr("The policy that blocks the fewest calls is \"%1\", with %2.")
                         .arg(policyTitle(best.policy).shown, percentText(best.blocking.value));
    if (outcome_.studies.size() > 1)
        sentences << tr("Click a policy to see its cells.");
    if (outcome_.madePlans)
        sentences << tr("Plans that the project lacks were made for this study.");
    if (outcome_.madeLoads)
        sentences << tr("Demand in channels was converted to Erlangs at the grade of service.");
    return sentences;
}

void CallsPanel::showPolicy(int index) {
    const CallStudy& study = outcome_.studies[index];
    upsets_->setAxes(term("Hour of the day (%1)").arg(policyTitle(study.policy)), term("Per hour"));
    upsets_->setSeries(upsetsOverTime(study));
    cellBlocking_ = {.title = tr("Blocked calls: %1").arg(policyTitle(study.policy).shown), .shares = true};
    QList<QStringList> rows;
    const auto count = [](std::int64_t value) { return numberText(static_cast<double>(value)); };
    for (int cell = 0; cell < sizeOf(study.cells); ++cell) {
        const auto& [counts, blocking, dropping] = study.cells[cell];
        cellBlocking_.values.push_back(blocking.value);
        rows.push_back({toQt(studied().cells[cell].id), count(counts.offered), shareText(blocking),
                        count(counts.dropped()), count(counts.disturbed), count(counts.retunes)});
    }
    rowsOf(cells_)->setRows(rows);
    fitColumnToTexts(cells_, 0, cellNames(studied()));
    showOnMap(cellBlocking_);
}

void CallsPanel::showTransition() {
    const int zone = document().zoneIndex();
    if (!resultsAreCurrent() || zone >= sizeOf(outcome_.transitions)) {
        transition_->setSeries({});
        return;
    }
    const TransitionStudy& transition = outcome_.transitions[zone];
    std::vector<XySeries> lines = {{.name = term("Old plan"), .style = XySeries::Style::Dashed},
                                   {term("New plan")}};
    for (const auto& [share, oldBlocking, newBlocking] : transition.moments) {
        lines[0].add(100 * share, 100 * oldBlocking);
        lines[1].add(100 * share, 100 * newBlocking);
    }
    transition_->setSeries(std::move(lines), {{100 * transition.bestMoment, tr("Switch")}});
}

} // namespace retune::ui
