#pragma once

#include <QIcon>

namespace retune::ui {

enum class IconInk { Text, OnAccent, Good, Warning, Danger };

/// The icon with this id in resources/icons.svg. It follows the theme and is sharp at any scale.
QIcon icon(const QString& name, IconInk ink = IconInk::Text);

QIcon applicationIcon();

} // namespace retune::ui
