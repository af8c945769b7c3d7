#include "ui/base/words.h"

#include "core/analysis/day_changes.h"
#include "core/base/error.h"
#include "core/model/radio_frequencies.h"

#include <QFile>
#include <QLocale>
#include <QTime>
#include <QTranslator>

#include <cmath>

namespace retune::ui {
namespace {

class EnglishPlurals : public QTranslator {
public:
    using QTranslator::QTranslator;

    bool isEmpty() const override { return false; }
    QString translate(const char* /*context*/, const char* source, const char* /*comment*/,
                      int count) const override {
        return count < 0 ? QString() : QString::fromUtf8(source).replace("(s)", count == 1 ? "" : "s");
    }
};

} // namespace

BilingualText term(const char* english) {
    return {QCoreApplication::translate("term", english), english};
}

void installEnglishPlurals() {
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
}

QString toQt(const std::filesystem::path& path) {
    return QFile::decodeName(path.c_str());
}

std::filesystem::path toPath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

QString numberText(double value, int decimals) {
    const double scale = std::pow(10, decimals);
    return QLocale().toString(std::round(value * scale) / scale, 'f', QLocale::FloatingPointShortest);
}

QString percentText(double share) {
    return UiText::tr("%1 %").arg(numberText(100 * share, share < 0.1 ? 2 : 1));
}

QString clockText(int minutes) {
    return QTime(minutes / 60, minutes % 60).toString("HH:mm");
}

QString channelsText(const std::vector<int>& channels, int most) {
    QStringList numbers;
    for (int index = 0; index < std::min(most, sizeOf(channels)); ++index)
        numbers << QString::number(channels[index]);
    if (sizeOf(channels) > most)
        numbers << "…";
    return numbers.join(", ");
}

QStringList cellNames(const Project& project) {
    QStringList names;
    names.reserve(project.cellCount());
    for (const Cell& cell : project.cells)
        names << toQt(cell.id);
    return names;
}

QString demandText(double demand, DemandUnit unit) {
    return unit == DemandUnit::Erlangs ? UiText::tr("%1 Erlangs").arg(numberText(demand))
                                       : UiText::tr("%Ln channel(s)", nullptr, static_cast<int>(demand));
}

QString frequencyText(int arfcn) {
    const QString name = QString(arfcn > highestEarfcn ? "NR-ARFCN %1" : "EARFCN %1").arg(arfcn);
    const auto megahertz = megahertzOfArfcn(arfcn);
    return megahertz ? UiText::tr("%1 (%2 MHz)").arg(name, QString::number(qRound(*megahertz))) : name;
}

QString changesText(const Changes& changes, Resource resource) {
    if (resource == Resource::Identities)
        return UiText::tr("PCIs kept: %L1, changed: %L2, new: %L3")
            .arg(changes.kept)
            .arg(changes.retunes)
            .arg(changes.added);
    return UiText::tr("%L1 kept, %L2 retuned, %L3 added, %L4 removed")
               .arg(changes.kept)
               .arg(changes.retunes)
               .arg(changes.added)
               .arg(changes.removed) +
           "; " + UiText::tr("%Ln BCCH move(s)", nullptr, changes.bcchMoves);
}

QString disturbanceText(const Changes& changes, Resource resource) {
    if (resource == Resource::Identities)
        return UiText::tr("%Ln changed PCI(s)", nullptr, changes.retunes);
    return UiText::tr("%Ln retune(s)", nullptr, changes.retunes) + ", " +
           UiText::tr("%Ln BCCH move(s)", nullptr, changes.bcchMoves);
}

BilingualText goalName(Goal goal) {
    switch (goal) {
    case Goal::Span:
        return term("Span");
    case Goal::Channels:
        return term("Channels used");
    case Goal::Blocking:
        return term("Blocking");
    case Goal::Outage:
        return term("Unserved channels");
    case Goal::Interference:
        return term("Interference");
    case Goal::Clashes:
        return term("Clashes");
    }
    return {};
}

BilingualText goalCaption(Goal goal) {
    return goal == Goal::Blocking ? term("Blocking, %") : goalName(goal);
}

double goalFigure(Goal goal, double value) {
    return goal == Goal::Blocking ? 100 * value : value;
}

QString goalValueText(Goal goal, double value) {
    return goal == Goal::Blocking ? percentText(value) : numberText(value, goal == Goal::Clashes ? 2 : 3);
}

QString interferenceMeaning(const Project& project) {
    if (const auto& identities = project.rules.identities) {
        const QString meaning = UiText::tr("Two neighbours clash when their PCIs are equal mod %1. That "
                                           "breaks no rule, but they disturb each other's reference signals.")
                                    .arg(identities->modulus);
        return project.rules.interference.empty()
                   ? meaning
                   : meaning + ' ' +
                         UiText::tr(
                             "Each clash is weighted by its interference, and an average pair weighs 1.");
    }
    return project.rules.estimated
               ? UiText::tr(
                     "Interference is the estimated share of a cell's area that another carrier disturbs, "
                     "summed over all pairs of carriers on the same or adjacent channels.")
               : UiText::tr("Interference is the sum of the project's interference values over all pairs of "
                            "carriers on the same or adjacent channels.");
}

QString scoreText(Goal goal, const DayScore& score) {
    return QString("%1 %2, %3")
        .arg(goalName(goal).shown, goalValueText(goal, score.value(goal)),
             disturbanceText(allChanges(score), resourceOf(goal)));
}

QString sentence(QString message) {
    if (message.isEmpty())
        return message;
    // A file's name or a key such as rules.co_cell keeps its spelling.
    const QString firstWord = message.section(' ', 0, 0);
    if (!firstWord.contains('.') && !firstWord.contains('['))
        message[0] = message[0].toUpper();
    return message.endsWith('.') ? message : message + '.';
}

QStringList sentencesOf(const std::vector<std::string>& notes) {
    QStringList sentences;
    for (const std::string& note : notes)
        sentences << sentence(toQt(note));
    return sentences;
}

void refuse(const QString& message) {
    throw InputError(message.toStdString());
}

QString plainTooltip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

} // namespace retune::ui
