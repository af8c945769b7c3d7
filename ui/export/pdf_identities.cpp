#include "ui/export/pdf_identities.h"

#include "ui/base/words.h"

namespace retune::ui {
namespace {

QString frequencyOfCell(const Cell& cell) {
    return cell.frequency ? QString::number(*cell.frequency) : "–";
}

} // namespace

void addIdentitySummary(PdfPages& pages, const Report& report) {
    const Project& project = report.project;
    pages.heading(UiText::tr("Summary"));
    QList<QStringList> rows = {{UiText::tr("Plan", "a noun, the heading of a column"),
                                UiText::tr("Violations"), UiText::tr("Collisions"), UiText::tr("Confusions"),
                                UiText::tr("Top clashes"), goalName(Goal::Clashes).shown,
                                UiText::tr("Cells without a PCI")}};
    const auto addRow = [&](const QString& name, const Figures& figures) {
        QStringList& row = rows.emplace_back(name);
        for (const std::int64_t count :
             {figures.violations, figures.collisions, figures.confusions, figures.topClashes})
            row << numberText(static_cast<double>(count));
        row << goalValueText(Goal::Clashes, figures.interference) << numberText(figures.unserved);
    };
    if (project.livePlan)
        addRow(UiText::tr("Live plan"),
               evaluate(report.network(), report.problem.zones[0], *project.livePlan));
    if (project.livePlan != report.plans[0])
        addRow(UiText::tr("New plan"), report.score);
    pages.table(rows);
    if (report.score.fromLive)
        pages.paragraph(sentence(changesText(*report.score.fromLive, Resource::Identities)));
    pages.paragraph(interferenceMeaning(project));
}

QList<QStringList> identityWorkOrderRows(const Report& report, const Transition& transition, int mostRows) {
    const std::map<WorkStep::Action, QString> actions = {
        {WorkStep::Action::SwitchOff, UiText::tr("Switch off")},
        {WorkStep::Action::Retune, UiText::tr("Change PCI")},
        {WorkStep::Action::OffAir, UiText::tr("Off air first")},
        {WorkStep::Action::BackOnAir, UiText::tr("Back on air")},
        {WorkStep::Action::SwitchOn, UiText::tr("Switch on")}};
    const auto pciText = [](std::optional<int> pci) { return pci ? QString::number(*pci) : QString(); };
    QList<QStringList> rows = {{UiText::tr("Step"), UiText::tr("Action"), UiText::tr("Cell"),
                                UiText::tr("Site"), UiText::tr("Frequency"), UiText::tr("Before"),
                                UiText::tr("After")}};
    for (int index = 0; index < std::min(sizeOf(transition.steps), mostRows); ++index) {
        const WorkStep& step = transition.steps[index];
        const Cell& cell = report.project.cells[step.cell];
        rows.append({numberText(index + 1), actions.at(step.action), toQt(cell.id), toQt(cell.site).left(32),
                     frequencyOfCell(cell), pciText(step.oldChannel), pciText(step.newChannel)});
    }
    return rows;
}

QList<QStringList> identityPlanRows(const Report& report, int mostRows) {
    QList<QStringList> rows = {
        {UiText::tr("Cell"), UiText::tr("Site"), UiText::tr("Frequency"), UiText::tr("PCI")}};
    for (int index = 0; index < std::min(report.project.cellCount(), mostRows); ++index) {
        const Cell& cell = report.project.cells[index];
        rows.append(
            {toQt(cell.id), toQt(cell.site), frequencyOfCell(cell), channelsText(report.plans[0][index])});
    }
    return rows;
}

} // namespace retune::ui
