#include "app/scene/opengl_check.h"

#include <QCoreApplication>
#include <QDir>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <algorithm>

namespace cannonball::app {
namespace {

bool hasRendererPlugin() {
    return std::ranges::any_of(QCoreApplication::libraryPaths(), [](const QString& path) {
        return !QDir(path + "/renderers").entryList({"*openglrenderer*"}, QDir::Files).isEmpty();
    });
}

QString findOpenGlProblem() {
    QOpenGLContext context;
    if (!context.create()) {
        return "The 3D view needs OpenGL 3.3, which this display does not offer.";
    }
    const QSurfaceFormat format = context.format();
    if (context.isOpenGLES() || format.version() < std::pair(3, 3)) {
        return QString("The 3D view needs OpenGL 3.3, but this display offers only OpenGL %1%2.%3.")
            .arg(context.isOpenGLES() ? "ES " : "")
            .arg(format.majorVersion())
            .arg(format.minorVersion());
    }
    QOffscreenSurface surface;
    surface.create();
    if (!context.makeCurrent(&surface)) {
        return "The 3D view needs OpenGL 3.3, but the graphics driver could not start it.";
    }
    context.doneCurrent();
    if (!hasRendererPlugin()) {
        return "The 3D view needs Qt 3D's OpenGL renderer plugin, which is not installed.";
    }
    return {};
}

} // namespace

QString openGlProblem() {
    static const QString problem = findOpenGlProblem();
    return problem;
}

} // namespace cannonball::app
