#include "ui/results/plan_charts.h"

#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/charts/bar_chart.h"
#include "ui/charts/matrix_chart.h"
#include "ui/document/subjects.h"

#include <QBoxLayout>
#include <QComboBox>

#include <numeric>

namespace retune::ui {
namespace {

enum class ZoneMeasure { Demand, Spectrum, Changes, Blocking, Interference };

/// The live plan comes first, for the measures that do not depend on a zone's demand.
std::vector<TimelinePlace> chartedPlaces(const ProjectAudit& audit, ZoneMeasure measure) {
    std::vector<TimelinePlace> places;
    if (audit.live && measure != ZoneMeasure::Demand && measure != ZoneMeasure::Blocking)
        places.push_back({.isLive = true});
    for (int zone = 0; zone < sizeOf(audit.zones); ++zone)
        places.push_back({.zone = zone, .afterLastZone = zone == 0 && measure == ZoneMeasure::Changes});
    return places;
}

std::vector<BarChart::Bars> barsByZone(const ProjectAudit& audit, ZoneMeasure measure) {
    std::vector<BarChart::Bars> bars;
    const auto add = [&](const BilingualText& name, const std::function<double(TimelinePlace)>& valueAt) {
        bars.push_back({name, {}});
        for (const TimelinePlace place : chartedPlaces(audit, measure))
            bars.back().values << valueAt(place);
    };
    const auto figures = [&](TimelinePlace place) {
        const Figures* score = audit.scoreAt(place);
        return score ? *score : Figures();
    };
    const auto changes = [&](TimelinePlace place) {
        return (place.isLive ? audit.zones.front().fromLive : audit.zones[place.zone].changes)
            .value_or(Changes());
    };
    switch (measure) {
    case ZoneMeasure::Demand:
        add(term("Carriers needed"), [&](TimelinePlace place) {
            const std::vector<int>& carriers = audit.problem.zones[place.zone].carriers;
            return std::accumulate(carriers.begin(), carriers.end(), 0);
        });
        if (std::ranges::any_of(audit.zones,
                                [](const auto& zone) { return zone.score && zone.score->unserved > 0; }))
            add(term("Unserved"), [&](TimelinePlace place) { return figures(place).unserved; });
        break;
    case ZoneMeasure::Spectrum:
        add(goalName(Goal::Span), [&](TimelinePlace place) { return figures(place).span; });
        add(goalName(Goal::Channels), [&](TimelinePlace place) { return figures(place).channels; });
        break;
    case ZoneMeasure::Changes:
        add(term("Retuned"), [&](TimelinePlace place) { return changes(place).retunes; });
        add(term("BCCH moves"), [&](TimelinePlace place) { return changes(place).bcchMoves; });
        add(term("Added"), [&](TimelinePlace place) { return changes(place).added; });
        add(term("Removed"), [&](TimelinePlace place) { return changes(place).removed; });
        break;
    case ZoneMeasure::Blocking:
        add(term("Calls blocked, %"), [&](TimelinePlace place) { return 100 * figures(place).blocking(); });
        break;
    case ZoneMeasure::Interference:
        add(goalName(Goal::Interference), [&](TimelinePlace place) { return figures(place).interference; });
        break;
    }
    return bars;
}

} // namespace

MatrixPanel::MatrixPanel(PanelHost& host)
    : document_(host.document()), subject_(new SubjectLabel("matrixSubject")),
      chart_(new MatrixChart(tr("Channel matrix"))) {
    setObjectName("matrix");
    chart_->setPlaceholder(tr("Plan this zone to see which cell uses which channel."));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(subject_);
    layout->addWidget(chart_, 1);
    connect(chart_, &MatrixChart::clicked, this, [&host](int cell, int channel) {
        host.showChannel(channel);
        host.revealCells({cell});
    });
    connect(&document_, &Document::audited, this, &Panel::refreshSoon);
    connect(&document_, &Document::zoneChanged, this, &Panel::refreshSoon);
}

void MatrixPanel::refresh() {
    subject_->setSubject(subjectAt(document_, document_.place()));
    const Plan* plan = document_.shownPlan();
    const Plan* before = document_.comparedPlan();
    if (!plan) {
        chart_->setMatrix({}, {});
        return;
    }
    QStringList ids;
    Plan kept(plan->size());
    Plan fresh(plan->size());
    for (int cell = 0; cell < sizeOf(*plan); ++cell) {
        ids << toQt(document_.project().cells[cell].id);
        for (const int channel : (*plan)[cell])
            (before && std::ranges::count((*before)[cell], channel) == 0 ? fresh : kept)[cell].push_back(
                channel);
    }
    std::vector<MatrixChart::Marks> marks;
    marks.push_back({before ? term("Kept") : term("In use"), seriesColour(0), std::move(kept)});
    if (before)
        marks.push_back({term("New"), seriesColour(1), std::move(fresh)});

    if (const Score* score = document_.shownScore(); score && score->violations > 0) {
        Plan broken(plan->size());
        for (const Violation& violation : score->broken) {
            broken[violation.cell].push_back(violation.channel);
            if (violation.otherCell)
                broken[*violation.otherCell].push_back(violation.otherChannel);
        }
        marks.push_back({term("Breaks a rule"), Theme::current().text, std::move(broken)});
    }
    chart_->setMatrix(ids, std::move(marks));
}

ZonesPanel::ZonesPanel(Document& document)
    : document_(document), subject_(new SubjectLabel("zonesSubject")),
      measure_(makeComboBox(
          "zoneMeasure", {tr("Demand"), tr("Spectrum"), tr("Changes"), tr("Blocking"), tr("Interference")})),
      chart_(new BarChart(tr("Zones"))) {
    setObjectName("zones");
    measure_->setAccessibleName(tr("What the bars show"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(subject_);
    layout->addWidget(measure_, 0, Qt::AlignLeft);
    layout->addWidget(chart_, 1);
    connect(chart_, &BarChart::categoryClicked, this, [this](int category) {
        const TimelinePlace place = places_[category];
        const bool isStepFromLive =
            place.isLive && measure_->currentIndex() == static_cast<int>(ZoneMeasure::Changes);
        document_.goTo(isStepFromLive ? TimelinePlace() : place);
    });
    connect(measure_, &QComboBox::currentIndexChanged, this, &Panel::refreshSoon);
    connect(&document, &Document::audited, this, &Panel::refreshSoon);
}

void ZonesPanel::refresh() {
    subject_->setSubject(subjectOfDay(document_));
    const ProjectAudit* audit = document_.audit();
    if (!audit)
        return;
    const auto measure = static_cast<ZoneMeasure>(measure_->currentIndex());
    const BilingualText live =
        measure == ZoneMeasure::Changes ? term("From the live plan") : term("Live plan");
    places_ = chartedPlaces(*audit, measure);
    QList<BilingualText> names;
    for (const TimelinePlace place : places_)
        names << (place.isLive ? live : verbatim(toQt(audit->problem.zones[place.zone].zone)));
    chart_->setBars(names, barsByZone(*audit, measure));
}

} // namespace retune::ui
