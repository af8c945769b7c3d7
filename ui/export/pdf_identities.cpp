#include "ui/export/pdf_identities.h"

#include "ui/base/words.h"

namespace retune::ui {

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

} // namespace retune::ui
