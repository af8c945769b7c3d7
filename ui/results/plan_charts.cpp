#include "ui/results/plan_charts.h"

#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/charts/bar_chart.h"
#include "ui/charts/matrix_chart.h"

#include <QBoxLayout>
#include <QComboBox>

#include <numeric>

namespace retune::ui {
namespace {

enum class ZoneMeasure { Demand, Spectrum, Changes, Blocking, Interference };

std::vector<BarChart::Bars> barsByZone(const Audit& audit, ZoneMeasure measure) {
    std::vector<BarChart::Bars> bars;
    const auto add = [&](const Term& name, const std::function<double(int)>& valueIn) {
        bars.push_back({name, {}});
        for (int zone = 0; zone < sizeOf(audit.zones); ++zone)
            bars.back().values << valueIn(zone);
    };
    const auto figures = [&](int zone) {
        return audit.zones[zone].score ? static_cast<const Figures&>(*audit.zones[zone].score) : Figures();
    };
    const auto changes = [&](int zone) { return audit.zones[zone].changes.value_or(Changes()); };
    switch (measure) {
    case ZoneMeasure::Demand:
        add(term("Carriers needed"), [&](int zone) {
            const std::vector<int>& carriers = audit.problem.zones[zone].carriers;
            return std::accumulate(carriers.begin(), carriers.end(), 0);
        });
        if (std::ranges::any_of(audit.zones,
                                [](const auto& zone) { return zone.score && zone.score->unserved > 0; }))
            add(term("Unserved"), [&](int zone) { return figures(zone).unserved; });
        break;
    case ZoneMeasure::Spectrum:
        add(goalName(Goal::Span), [&](int zone) { return figures(zone).span; });
        add(goalName(Goal::Channels), [&](int zone) { return figures(zone).channels; });
        break;
    case ZoneMeasure::Changes:
        add(term("Retuned"), [&](int zone) { return changes(zone).retunes; });
        add(term("Added"), [&](int zone) { return changes(zone).added; });
        add(term("Removed"), [&](int zone) { return changes(zone).removed; });
        break;
    case ZoneMeasure::Blocking:
        add(term("Calls blocked, %"), [&](int zone) { return 100 * figures(zone).blocking(); });
        break;
    case ZoneMeasure::Interference:
        add(goalName(Goal::Interference), [&](int zone) { return figures(zone).interference; });
        break;
    }
    return bars;
}

} // namespace

MatrixPanel::MatrixPanel(Workbench& workbench)
    : document_(workbench.document()), chart_(new MatrixChart(tr("Channel matrix"))) {
    setObjectName("matrix");
    chart_->setPlaceholder(tr("Plan this zone to see which cell uses which channel."));
    makeFlushColumn(this)->addWidget(chart_);
    connect(chart_, &MatrixChart::clicked, this, [&workbench](int cell, int channel) {
        workbench.showChannel(channel);
        workbench.revealCells({cell});
    });
    connect(&document_, &Document::audited, this, &Panel::refreshSoon);
    connect(&document_, &Document::zoneChanged, this, &Panel::refreshSoon);
}

void MatrixPanel::refresh() {
    const int zone = document_.zoneIndex();
    const Plan* plan = document_.plan(zone);
    const Plan* before = document_.planBefore(zone);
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

    const Audit* audit = document_.audit();
    if (audit && audit->zones[zone].score && audit->zones[zone].score->violations > 0) {
        Plan broken(plan->size());
        for (const Violation& violation : audit->zones[zone].score->broken) {
            broken[violation.cell].push_back(violation.channel);
            if (violation.otherCell)
                broken[*violation.otherCell].push_back(violation.otherChannel);
        }
        marks.push_back({term("Breaks a rule"), Theme::current().text, std::move(broken)});
    }
    chart_->setMatrix(ids, std::move(marks));
}

ZonesPanel::ZonesPanel(Document& document)
    : document_(document), measure_(makeComboBox("zoneMeasure", {tr("Demand"), tr("Spectrum"), tr("Changes"),
                                                                 tr("Blocking"), tr("Interference")})),
      chart_(new BarChart(tr("Zones"))) {
    setObjectName("zones");
    measure_->setAccessibleName(tr("What the bars show"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    auto* controls = new QVBoxLayout;
    controls->setContentsMargins(8, 8, 2, 8);
    controls->addWidget(measure_, 0, Qt::AlignTop);
    layout->addLayout(controls);
    layout->addWidget(chart_, 1);
    connect(chart_, &BarChart::categoryClicked, &document, &Document::setZone);
    connect(measure_, &QComboBox::currentIndexChanged, this, &Panel::refreshSoon);
    connect(&document, &Document::audited, this, &Panel::refreshSoon);
}

void ZonesPanel::refresh() {
    const Audit* audit = document_.audit();
    if (!audit)
        return;
    QList<Term> names;
    for (const Demand& zone : audit->problem.zones)
        names << verbatim(toQt(zone.zone));
    chart_->setBars(names, barsByZone(*audit, static_cast<ZoneMeasure>(measure_->currentIndex())));
}

} // namespace retune::ui
