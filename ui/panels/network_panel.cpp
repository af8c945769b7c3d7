#include "ui/panels/network_panel.h"

#include "core/base/limits.h"
#include "core/model/live/licence.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/panels/pairs_table.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

#include <cmath>

namespace retune::ui {
namespace {

std::optional<Band> bandOrNone(const std::string& text) {
    return text.empty() ? std::nullopt : std::optional(Band::parse(text));
}

bool usesErlangs(const Project& project) {
    return std::ranges::count(project.zones, DemandUnit::Erlangs, &Zone::unit) > 0;
}

bool isOnGrid(const Project& project) {
    return project.layout != LayoutKind::Free;
}

bool usesCi(const Project& project) {
    return project.rules.ci.has_value();
}

} // namespace

NetworkPanel::NetworkPanel(PanelHost& host) : document_(host.document()), form_(makeNarrowForm(this)) {
    setObjectName("network");
    addText(
        "projectName", tr("Name"), tr("Untitled"), {}, [](const Project& project) { return project.name; },
        [](Project& project, const std::string& text) { project.name = text; });
    addIdentities();
    firstFrequencyRow_ = form_->rowCount();
    addSpectrum();
    addGaps();
    addCi();
    addTraffic();
    addHeading(form_, tr("Exceptional pairs"));
    form_->addRow(new PairsTable(host));

    addHeading(form_, tr("Channel lists"));
    addText(
        "controlChannels", tr("BCCH"), tr("whole band"), tr("The channels allowed on carrier 0 (BCCH)"),
        [](const Project& project) { return project.spectrum.controlChannels.value_or(Band()).toString(); },
        [](Project& project, const std::string& text) {
            project.spectrum.controlChannels = bandOrNone(text);
        });
    addText(
        "trafficChannels", tr("Traffic"), tr("whole band"), tr("The channels allowed on the other carriers"),
        [](const Project& project) { return project.spectrum.trafficChannels.value_or(Band()).toString(); },
        [](Project& project, const std::string& text) {
            project.spectrum.trafficChannels = bandOrNone(text);
        });

    connect(&document_, &Document::changed, this, [this](ProjectParts parts) {
        if (parts.testAnyFlags(ProjectPart::Rules | ProjectPart::Zones | ProjectPart::Details))
            refreshSoon();
    });
    connect(&document_, &Document::refused, this, &Panel::refreshSoon);
}

template <typename Box, typename Field>
void NetworkPanel::addNumber(const QString& label, Box* box, const QString& tip, Field field,
                             const Applies& applies) {
    addField(form_, label, box, tip);
    connect(box, &Box::valueChanged, this, [this, label, field](auto value) {
        document_.edit(tr("Change \"%1\"").arg(label), [&](Project& project) { field(project) = value; });
    });
    loaders_.emplace_back([box, field, applies](const Project& project) {
        const QSignalBlocker quiet(box);
        if (!applies || applies(project))
            box->setValue(field(project));
    });
    if (applies)
        showOnlyIf(applies);
}

void NetworkPanel::addText(const char* name, const QString& label, const QString& placeholder,
                           const QString& tip, const std::function<std::string(const Project&)>& read,
                           const std::function<void(Project&, const std::string&)>& write) {
    QLineEdit* edit = makeLineEdit(name, placeholder);
    addField(form_, label, edit, tip);
    onTextEntered(edit, [this, label, write](const QString& text) {
        document_.edit(tr("Change \"%1\"").arg(label),
                       [&](Project& project) { write(project, text.toStdString()); });
    });
    loaders_.emplace_back([edit, read](const Project& project) { showText(edit, toQt(read(project))); });
}

void NetworkPanel::showOnlyIf(const Applies& applies) {
    conditions_[form_->rowCount() - 1] = applies;
}

void NetworkPanel::addIdentities() {
    addText(
        "pcis", tr("PCIs"), {}, tr("The PCIs that may be used, such as 0-479"),
        [](const Project& project) { return project.spectrum.band.toString(); },
        [](Project& project, const std::string& text) {
            project.spectrum.band =
                bandOrNone(text).value_or(Band::range(0, highestPci(project.rules.identities->radio)));
        });
    showOnlyIf(plansIdentities);
    addNumber(
        tr("Clashes mod"), makeSpinBox("modulus", 2, limits::modulus, 3),
        tr("Neighbours clash when their PCIs leave the same remainder on division by this number: 3 for the "
           "synchronisation and reference signals, 4 for the broadcast channel of NR, or 30 for the uplink "
           "sequences"),
        [](auto& project) -> auto& { return project.rules.identities->modulus; }, plansIdentities);
    auto* groups = new QCheckBox(tr("One PCI group for each site"));
    groups->setObjectName("siteGroups");
    groups->setToolTip(tr("The sectors of a site get PCIs with the same PCI ÷ 3, unless it has more than "
                          "three on one frequency"));
    form_->addRow(groups);
    showOnlyIf(plansIdentities);
    connect(groups, &QCheckBox::clicked, this, [this](bool on) {
        document_.edit(tr("Change the rule about PCI groups"),
                       [on](Project& project) { project.rules.identities->oneGroupPerSite = on; });
    });
    QLabel* rules = makeLabel({}, "muted");
    form_->addRow(rules);
    showOnlyIf(plansIdentities);
    loaders_.emplace_back([groups, rules](const Project& project) {
        groups->setChecked(plansIdentities(project) && project.rules.identities->oneGroupPerSite);
        rules->setText(tr("These rules hold between cells on one frequency.\n\nCollision: two neighbours "
                          "must not share a PCI.\n\n"
                          "Confusion: two neighbours of one cell must not share a PCI.\n\n"
                          "Top clash: the sectors of a site, and other top neighbours, must not clash.") +
                       (project.rules.estimated ? "\n\n" + tr("The neighbours are estimated, not measured.")
                                                : QString()));
    });
}

void NetworkPanel::addSpectrum() {
    addText(
        "band", tr("Band"), tr("unlimited"),
        tr("The channels that may be used, such as 1-62,75-124. Leave it empty to find the fewest that will "
           "do."),
        [](const Project& project) { return project.spectrum.band.toString(); },
        [](Project& project, const std::string& text) {
            Band band = bandOrNone(text).value_or(Band());
            project = withLicence(std::move(project), std::move(band));
        });
}

void NetworkPanel::addGaps() {
    addHeading(form_, tr("Reuse"));
    showOnlyIf(isOnGrid);
    addNumber(
        tr("Cluster size"), makeSpinBox("clusterSize", 0, limits::clusterSize),
        tr("Cells in one cluster never share a channel. The usual sizes are 3, 4, 7, 9 and 12."),
        [](auto& project) -> auto& { return project.rules.clusterSize; },
        [](const Project& project) { return project.layout == LayoutKind::Hex; });
    addNumber(
        tr("Reuse distance"), makeSpinBox("reuseSteps", 0, limits::reuseSteps),
        tr("Cells that are fewer steps apart than this never share a channel"),
        [](auto& project) -> auto& { return project.rules.reuseSteps; },
        [](const Project& project) { return isOnGrid(project) && project.layout != LayoutKind::Hex; });

    addHeading(form_, tr("Gaps between channels"));
    addNumber(
        tr("Neighbours"), makeSpinBox("adjacent", 0, limits::gap),
        tr("The adjacent-channel constraint: 1 forbids touching cells the same channel, 2 also the next one"),
        [](auto& project) -> auto& { return project.rules.adjacent; }, isOnGrid);
    addNumber(
        tr("Within a cell"), makeSpinBox("coCell", 0, limits::gap),
        tr("The co-cell constraint: the least distance between the channels of one cell"),
        [](auto& project) -> auto& { return project.rules.coCell; });
    addNumber(
        tr("Within a site"), makeSpinBox("coSite", 0, limits::gap),
        tr("The co-site constraint: the least distance between the channels of cells on one mast"),
        [](auto& project) -> auto& { return project.rules.coSite; },
        [](const Project& project) { return !isOnGrid(project) || project.rules.coSite > 0; });

    const std::array labels = {tr("Control to control"), tr("Control to traffic"), tr("Traffic to control"),
                               tr("Traffic to traffic")};
    for (int kind = 0; kind < sizeOf(labels); ++kind)
        addNumber(
            labels[kind], makeSpinBox("handoverGap", 0, limits::gap),
            tr("The gap between these carriers of cells that hand calls over to each other"),
            [kind](auto& project) -> auto& { return project.rules.handoverGaps[kind]; },
            [](const Project& project) { return !project.rules.handovers.empty(); });
}

void NetworkPanel::addCi() {
    auto* enabled = new QCheckBox(tr("Limit summed interference"));
    enabled->setObjectName("ci");
    enabled->setToolTip(tr("Cumulative C/I: all users of a channel together must leave each a clear signal"));
    form_->addRow(enabled);
    showOnlyIf(isOnGrid);
    connect(enabled, &QCheckBox::clicked, this, [this](bool on) {
        document_.edit(tr("Change the C/I rule"), [on](Project& project) {
            project.rules.ci = on ? std::optional(CiRule{.threshold = 1e4}) : std::nullopt;
        });
    });

    QDoubleSpinBox* decibels = makeNumberBox("ciThreshold", -90, 150, 2);
    decibels->setSuffix(tr(" dB"));
    addField(form_, tr("Minimum C/I"), decibels,
             tr("The carrier-to-interference ratio that every user needs"));
    showOnlyIf(usesCi);
    connect(decibels, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        document_.edit(tr("Change the C/I rule"),
                       [value](Project& project) { project.rules.ci->threshold = std::pow(10, value / 10); });
    });
    loaders_.emplace_back([enabled, decibels](const Project& project) {
        const QSignalBlocker quiet(decibels);
        enabled->setChecked(usesCi(project));
        decibels->setValue(10 * std::log10(project.rules.ci.value_or(CiRule()).threshold));
    });
    addNumber(
        tr("Path loss"), makeNumberBox("pathLoss", 0.1, 10, 2),
        tr("Power falls with distance to this exponent"),
        [](auto& project) -> auto& { return project.rules.ci->pathLossExponent; }, usesCi);
    QDoubleSpinBox* distance = makeNumberBox("servingDistance", 0.001, 1000, 3);
    distance->setSingleStep(0.05);
    addNumber(
        tr("User distance"), distance, tr("From a user to the mast that serves it, in cell spacings"),
        [](auto& project) -> auto& { return project.rules.ci->servingDistance; }, usesCi);
}

void NetworkPanel::addTraffic() {
    addHeading(form_, tr("Erlangs to carriers"));
    showOnlyIf(usesErlangs);
    addNumber(
        tr("Calls per carrier"), makeSpinBox("callsPerChannel", 1, limits::callsPerChannel),
        tr("The calls that one carrier serves at once: 8 in GSM"),
        [](auto& project) -> auto& { return project.spectrum.callsPerChannel; }, usesErlangs);
    addNumber(
        tr("Signalling slots"), makeSpinBox("signalling", 0, limits::callsPerChannel),
        tr("The slots of each cell that carry no calls"),
        [](auto& project) -> auto& { return project.spectrum.signalling; }, usesErlangs);

    QDoubleSpinBox* percent = makeNumberBox("gradeOfService", 0.01, 99, 2);
    percent->setSuffix(tr(" %"));
    addField(form_, tr("Blocking"), percent, tr("The grade of service: the share of calls that may be lost"));
    showOnlyIf(usesErlangs);
    connect(percent, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        document_.edit(tr("Change the grade of service"),
                       [value](Project& project) { project.spectrum.gradeOfService = value / 100; });
    });
    loaders_.emplace_back([percent](const Project& project) {
        const QSignalBlocker quiet(percent);
        percent->setValue(100 * project.spectrum.gradeOfService);
    });
}

void NetworkPanel::refresh() {
    for (const auto& load : loaders_)
        load(document_.project());
    for (int row = 0; row < form_->rowCount(); ++row) {
        const bool suitsResource = row < firstFrequencyRow_ || !plansIdentities(document_.project());
        showRow(form_, row,
                suitsResource && (!conditions_.contains(row) || conditions_[row](document_.project())));
    }
}

} // namespace retune::ui
