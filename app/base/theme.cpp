#include "app/base/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>
#include <QSettings>
#include <QStyle>
#include <QToolTip>

namespace cannonball::app {
namespace {

struct ThemeColors {
    QColor window, base, stripe, button, text, faint, line, accent, onAccent, wash;
};

ThemeColors themeColors(bool dark) {
    if (dark) {
        return {0x22272f, 0x171b21, 0x1d222a, 0x303742, 0xe8ecf1,
                0x9aa4b2, 0x3c4552, 0x6ea8fe, 0x0d1420, 0x2b3d5a};
    }
    return {0xeef0f4, 0xffffff, 0xf6f7f9, 0xfafbfc, 0x1d232b,
            0x5f6a78, 0xd0d5dd, 0x2563c9, 0xffffff, 0xd5e2f8};
}

QPalette themePalette(const ThemeColors& colors) {
    QPalette palette(colors.button, colors.window);
    palette.setColor(QPalette::Base, colors.base);
    palette.setColor(QPalette::AlternateBase, colors.stripe);
    palette.setColor(QPalette::ToolTipBase, colors.base);
    palette.setColor(QPalette::Mid, colors.line);
    palette.setColor(QPalette::PlaceholderText, colors.faint);
    palette.setColor(QPalette::Highlight, colors.accent);
    palette.setColor(QPalette::HighlightedText, colors.onAccent);
    palette.setColor(QPalette::Link, colors.accent);
    QColor disabled = colors.faint;
    disabled.setAlpha(150);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, disabled);
    }
    return palette;
}

/// Fusion draws outlines darker than the window, which cannot be seen on a dark one.
QString outlineSheet(const ThemeColors& colors) {
    return QString(R"(
        QCheckBox::indicator:unchecked:enabled {
            width: 11px; height: 11px; border: 1px solid %1; border-radius: 2px; background: %2; }
        QSlider::groove:horizontal { height: 4px; border-radius: 2px; background: %3; }
        QSlider::sub-page:horizontal { border-radius: 2px; background: %4; }
        QSlider::handle:horizontal { width: 14px; margin: -5px 0; border-radius: 7px; background: %1; }
        QSlider::handle:horizontal:focus { background: %4; })")
        .arg(colors.faint.name(), colors.base.name(), colors.line.lighter(130).name(), colors.accent.name());
}

QString themeSheet(const ThemeColors& colors) {
    return QString(R"(
        QToolBar { border: none; border-bottom: 1px solid %1; padding: 3px 6px; spacing: 2px; background: %6; }
        QToolBar::separator { background: %1; width: 1px; margin: 5px 4px; }
        QToolButton { border: 1px solid transparent; border-radius: 5px; padding: 3px; }
        QToolButton:hover { border-color: %1; background: %5; }
        QToolButton:checked, QToolButton:pressed { background: %4; }
        QToolButton:focus { border-color: %2; }
        QToolButton[step="true"] { padding: 4px 6px; border-color: %1; background: %5; }
        QToolButton[step="true"][done="true"] { background: %4; }
        QToolButton[step="true"]:checked { color: %3; border-color: %2; background: %2; }
        QToolButton[step="true"]:focus { border: 1px dashed %7; }
        QSplitter::handle { background: %1; }
        QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
        QStatusBar::item { border: none; }
        #stepBar { border-top: 1px solid %1; }
        QFrame[banner="true"] { border-bottom: 1px solid %1; background: %4; }
        QToolTip { border: 1px solid %1; padding: 4px; color: %7; background: %5; })")
        .arg(colors.line.name(), colors.accent.name(), colors.onAccent.name(), colors.wash.name(),
             colors.button.name(), colors.window.name(), colors.text.name());
}

/// A desktop's own font stays. Without one, Qt falls back on a wide font at a small size.
void chooseFont() {
    if (QFontInfo(QApplication::font()).family().startsWith("DejaVu") && QFontDatabase::hasFamily("Inter")) {
        QFont font("Inter");
        font.setPointSizeF(9.75 * 96 / QFontMetricsF(font).fontDpi());
        QApplication::setFont(font);
    }
}

} // namespace

bool prefersDarkTheme() {
    static const bool desktopIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    return QSettings().value("darkTheme", desktopIsDark).toBool();
}

void rememberTheme(bool dark) {
    QSettings().setValue("darkTheme", dark);
}

void applyTheme(bool dark) {
    const ThemeColors colors = themeColors(dark);
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
        chooseFont();
    }
    // Without this, a style sheet stops fonts and palettes from reaching child widgets.
    QApplication::setAttribute(Qt::AA_UseStyleSheetPropagationInWidgetStyles);
    QApplication::setPalette(themePalette(colors));
    QToolTip::setPalette(QApplication::palette());
    qApp->setStyleSheet(themeSheet(colors) + (dark ? outlineSheet(colors) : ""));
}

} // namespace cannonball::app
