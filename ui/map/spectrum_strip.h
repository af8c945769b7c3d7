#pragma once

#include "ui/base/panel.h"
#include "ui/document/document.h"

namespace retune::ui {

/// The band from left to right, with a bar for the cells that use each channel in the plan on show.
class SpectrumStrip : public Panel {
    Q_OBJECT

public:
    explicit SpectrumStrip(Document& document);

    int usersOf(int channel) const;
    /// The middle of a channel's bar.
    QPoint positionOf(int channel) const;

signals:
    /// By the pointer or the arrow keys. None when they leave.
    void pointedAt(std::optional<int> channel);
    void chosen(int channel);

protected:
    void refresh() override;
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct ChannelUsers {
        int all = 0;
        /// Those that have it as their first channel.
        int first = 0;
    };

    QRectF plot() const;
    QRectF column(int place) const;
    void pointAt(std::optional<int> place);
    QString caption() const;
    void paintBars(QPainter& painter) const;
    void paintNumbers(QPainter& painter) const;

    Document& document_;
    std::shared_ptr<const ChannelKey> key_;
    /// By place on the key's axis.
    std::vector<ChannelUsers> users_;
    int mostUsers_ = 0;
    std::vector<int> placesOfSelection_;
    std::optional<int> pointed_;
};

} // namespace retune::ui
