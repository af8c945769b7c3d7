#pragma once

#include "ui/base/words.h"

#include <QList>
#include <QVariant>
#include <QWidget>

class QLabel;
class QStackedLayout;

namespace retune::ui {

/// What every chart has: the theme, words in its place while it is empty, and saving as an image or as CSV.
class Chart : public QWidget {
    Q_OBJECT

public:
    /// The title is the accessible name, and the name offered for files.
    explicit Chart(const QString& title, QWidget* parent = nullptr);

    /// Shown while there is no data.
    void setPlaceholder(const QString& text);

    /// The data under a row of headings, the same in every language.
    virtual QList<QVariantList> rows() const = 0;
    // Both throw InputError.
    void saveImage(const QString& path);
    void saveCsv(const QString& path) const;

protected:
    void setPlot(QWidget* plot);
    void setEmpty(bool empty);
    /// Draws the data again, in the current theme.
    virtual void redraw() = 0;
    void changeEvent(QEvent* event) override;

private:
    void askToSave(const QString& filters, const std::function<void(const QString&)>& save);

    QStackedLayout* pages_;
    QLabel* placeholder_;
    QWidget* buttons_;
    QWidget* plot_ = nullptr;
};

} // namespace retune::ui
