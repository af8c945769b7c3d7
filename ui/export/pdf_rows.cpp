#include "ui/export/pdf_rows.h"

#include "core/model/gsm.h"
#include "ui/base/words.h"

namespace retune::ui {
namespace {

QString actionText(WorkStep::Action action) {
    const std::array texts = {UiText::tr("Switch off"),  UiText::tr("Retune"),    UiText::tr("Off air first"),
                              UiText::tr("Back on air"), UiText::tr("Switch on"), UiText::tr("Change BSIC")};
    return texts[static_cast<int>(action)];
}

QString channelText(std::optional<int> channel) {
    return channel ? QString::number(*channel) : QString();
}

/// What a step does, to which carrier, from what and to what.
QStringList carrierStepColumns(const Report& report, const WorkStep& step) {
    const QString cell = toQt(report.network().id(step.cell));
    if (step.action == WorkStep::Action::ChangeBsic) {
        const auto text = [](std::optional<int> bsic) {
            return bsic ? "BSIC " + toQt(bsicText(*bsic)) : QString();
        };
        return {actionText(step.action), cell, {}, text(step.oldBsic), text(step.newBsic), {}};
    }
    return {actionText(step.action),
            cell,
            step.carrier == 0 ? "0 (BCCH)" : numberText(step.carrier),
            channelText(step.oldChannel),
            channelText(step.newChannel),
            step.movesBcch() ? UiText::tr("BCCH move: interrupts the cell") : QString()};
}

QString frequencyOfCell(const Cell& cell) {
    return cell.frequency ? QString::number(*cell.frequency) : "–";
}

QStringList identityStepColumns(const Report& report, const WorkStep& step) {
    const Cell& cell = report.project.cells[step.cell];
    return {step.action == WorkStep::Action::Retune ? UiText::tr("Change PCI") : actionText(step.action),
            toQt(cell.id),
            toQt(cell.site).left(32),
            frequencyOfCell(cell),
            channelText(step.oldChannel),
            channelText(step.newChannel)};
}

QList<QStringList> carrierPlanRows(const Report& report, int mostRows) {
    QList<QStringList> rows = {{UiText::tr("Cell"), UiText::tr("Zone"), UiText::tr("BSIC"),
                                UiText::tr("Channels, the control channel first")}};
    for (int cell = 0; cell < report.project.cellCount() && rows.size() <= mostRows; ++cell) {
        const std::optional<int> bsic = report.project.cells[cell].bsic;
        for (const Zone& zone : report.project.zones)
            rows.append({toQt(report.network().id(cell)), toQt(zone.name), bsic ? toQt(bsicText(*bsic)) : "–",
                         channelsText((*zone.plan)[cell], 14)});
    }
    return rows.mid(0, mostRows + 1);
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

} // namespace

QList<QStringList> workOrderRows(const Report& report, const Transition& transition, int mostRows) {
    const bool hasPcis = plansIdentities(report.project);
    QList<QStringList> rows = {{UiText::tr("Step"), UiText::tr("Action"), UiText::tr("Cell")}};
    rows.front() << (hasPcis ? QStringList{UiText::tr("Site"), UiText::tr("Frequency"), UiText::tr("Before"),
                                           UiText::tr("After")}
                             : QStringList{UiText::tr("Carrier"), UiText::tr("Before"), UiText::tr("After"),
                                           UiText::tr("Note")});
    const auto columnsOf = hasPcis ? identityStepColumns : carrierStepColumns;
    for (int index = 0; index < std::min(sizeOf(transition.steps), mostRows); ++index)
        rows.append(QStringList(numberText(index + 1)) + columnsOf(report, transition.steps[index]));
    return rows;
}

QList<QStringList> planRows(const Report& report, int mostRows) {
    return plansIdentities(report.project) ? identityPlanRows(report, mostRows)
                                           : carrierPlanRows(report, mostRows);
}

} // namespace retune::ui
