#pragma once

#include "core/analysis/evaluator.h"

#include <QCoreApplication>
#include <QString>

#include <filesystem>

namespace retune::ui {

/// `UiText::tr` translates for code that is not in a QObject.
struct UiText {
    Q_DECLARE_TR_FUNCTIONS(retune::ui::UiText)
};

/// Words that are shown in the user's language, and written to data files in English.
struct BilingualText {
    QString shown;
    QString english;

    /// Fills in %1.
    BilingualText arg(const BilingualText& other) const {
        return {shown.arg(other.shown), english.arg(other.english)};
    }
    bool operator==(const BilingualText&) const = default;
};

/// Takes a literal, like `tr`.
BilingualText term(const char* english);
/// A name, which is the same in every language.
inline BilingualText verbatim(const QString& name) {
    return {name, name};
}

/// Makes English read "1 cell" and "2 cells" where the source says "%n cell(s)".
void installEnglishPlurals();

inline QString toQt(const std::string& text) {
    return QString::fromStdString(text);
}
QString toQt(const std::filesystem::path& path);
std::filesystem::path toPath(const QString& path);

// In the user's locale.
/// Up to `decimals` decimals, with no trailing zeros.
QString numberText(double value, int decimals = 2);
QString percentText(double share);
QString clockText(int minutes);

/// "3, 7, 12", cut short after `most`.
QString channelsText(const std::vector<int>& channels, int most = 24);
QStringList cellNames(const Project& project);
QString demandText(double demand, DemandUnit unit);
/// What a plan hands out. Identities have no BCCH, and change where carriers retune.
enum class Resource { Frequencies, Identities };
inline Resource resourceOf(Goal goal) {
    return goal == Goal::Clashes ? Resource::Identities : Resource::Frequencies;
}
inline Resource resourceOf(const Project& project) {
    return plansIdentities(project) ? Resource::Identities : Resource::Frequencies;
}
/// "EARFCN 1300 (1815 MHz)".
QString frequencyText(int arfcn);
QString changesText(const Changes& changes, Resource resource = Resource::Frequencies);
/// The changes that disturb calls: "3 retunes, 1 BCCH move".
QString disturbanceText(const Changes& changes, Resource resource = Resource::Frequencies);
BilingualText goalName(Goal goal);
/// For an axis or a tile that has the unit in its caption: blocking is in per cent.
BilingualText goalCaption(Goal goal);
double goalFigure(Goal goal, double value);
QString goalValueText(Goal goal, double value);
/// What the figures of interference measure in this project, in one or two sentences.
QString interferenceMeaning(const Project& project);
/// "Span 60, 3 retunes, 1 BCCH move", counting `allChanges`.
QString scoreText(Goal goal, const DayScore& score);

/// A message from the core as a sentence: with a capital and a full stop.
QString sentence(QString message);
QStringList sentencesOf(const std::vector<std::string>& notes);

/// The window's `reject`: throws an InputError with words that are already translated.
[[noreturn]] void refuse(const QString& message);

/// A tooltip that shows the text as it is. Qt would take a name such as `<b>` for markup.
QString plainTooltip(const QString& text);

} // namespace retune::ui
