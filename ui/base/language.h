#pragma once

#include <QStringList>

namespace retune::ui {

/// The codes of the languages that the window speaks: "en", and one for each file in translations/.
QStringList allLanguages();

/// What the user has chosen. Empty: follow the system.
QString chosenLanguage();
/// Remembers the choice for the next start.
void chooseLanguage(const QString& code);

/// Sets the language of the window's words, the core's messages and the numbers, for widgets made from
/// now on. Empty: the system's language, else English, and the system's numbers.
void useLanguage(const QString& code);

/// In that language, whichever is in use.
QString nameOfLanguage(const QString& code);

} // namespace retune::ui
