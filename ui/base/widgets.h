#pragma once

#include <QSize>
#include <QStringList>

#include <functional>

class QAction;
class QComboBox;
class QDialog;
class QDoubleSpinBox;
class QFormLayout;
class QHBoxLayout;
class QLabel;
class QLayout;
class QLineEdit;
class QPushButton;
class QScrollArea;
class QSpinBox;
class QTableView;
class QToolButton;
class QVBoxLayout;
class QWidget;

// Widgets set up the way the whole window has them. A `name` is the object name that tests look for.
namespace retune::ui {

/// Picks one of the looks in resources/style.qss, such as "primary", "muted" or "danger".
void setRole(QWidget* widget, const char* role);

/// Plain text that wraps.
QLabel* makeLabel(const QString& text = {}, const char* role = "");
/// A link for a label with rich text.
QString htmlLink(const char* target, const QString& text);
/// These report a typed value when it is complete, not at each key.
QSpinBox* makeSpinBox(const char* name, int lowest, int highest, int value = 0);
QDoubleSpinBox* makeNumberBox(const char* name, double lowest, double highest, int decimals,
                              double value = 0);
QLineEdit* makeLineEdit(const char* name, const QString& placeholder = {});
QComboBox* makeComboBox(const char* name, const QStringList& choices = {});
QPushButton* makeButton(const char* name, const QString& text, const char* role = "");
QToolButton* makeToolButton(QAction* action);
/// Compact, striped, and selected by row.
QTableView* makeTable(const char* name, const QString& accessibleName);
/// Makes a column wide enough for each of these, such as the names of all cells.
void fitColumnToTexts(QTableView* table, int column, const QStringList& texts);
/// With a `sizeHint`, it asks for that size instead of its content's.
QScrollArea* scrollable(QWidget* content, QSize sizeHint = {});
/// Layouts with no margins and no spacing.
QVBoxLayout* makeFlushColumn(QWidget* parent);
QHBoxLayout* makeFlushRow(QWidget* parent);

/// Calls `take` when the user has changed the text and then presses Enter or moves on.
void onTextEntered(QLineEdit* edit, const std::function<void(const QString&)>& take);
/// Sets the text, unless the user is in the middle of typing.
void showText(QLineEdit* edit, const QString& text);
/// A field commits what was typed in it when it loses the focus, which a shortcut does not take from it.
void commitTyping();
/// Gives each named field under `to` the value of its namesake under `from`.
void copyFields(const QWidget& from, QWidget& to);
/// Calls `choose` when a row is clicked or reached with the keys. The table must have its model.
void onRowChosen(QTableView* table, const std::function<void(int)>& choose);

QFormLayout* makeForm(QWidget* parent = nullptr);
/// A field that does not fit beside its label goes under it.
QFormLayout* makeNarrowForm(QWidget* parent = nullptr);
/// Adds a field with its label, which is also its accessible name, and its tooltip.
void addField(QFormLayout* form, const QString& label, QWidget* field, const QString& tip = {});
/// Use these instead of `QFormLayout::setRowVisible`, which may leave another row with no height.
void showRow(QFormLayout* form, int row, bool shown);
void showRow(QFormLayout* form, QWidget* field, bool shown);
void addHeading(QFormLayout* form, const QString& text);

/// Lays out a dialog as `content` above OK and Cancel.
void finishDialog(QDialog* dialog, QLayout* content);

/// Asks where to write, starting in the folder last used. Empty when the user cancels.
/// `filters` is as for QFileDialog; a name with no extension gets that of the chosen filter.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QString& filters);
QString askOpenPath(QWidget* parent, const QString& title, const QString& filters);

} // namespace retune::ui
