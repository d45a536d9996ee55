#include "app/scene/opengl_check.h"

#include "app/scene/batch.h"

#include <QCoreApplication>
#include <QDir>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QOpenGLShaderProgram>
#include <algorithm>
#include <array>

namespace cannonball::app {
namespace {

bool hasRendererPlugin() {
    return std::ranges::any_of(QCoreApplication::libraryPaths(), [](const QString& path) {
        return !QDir(path + "/renderers").entryList({"*openglrenderer*"}, QDir::Files).isEmpty();
    });
}

/// Qt 3D would leave out what such a shader draws, and say so only some frames later.
QString findShaderProblem(QOpenGLFunctions& gl) {
    using enum Batch::Primitive;
    // Mesa's cache passes a text that has compiled under another version, and Mesa 25 then crashes on
    // linking.
    const QByteArray version =
        "\n// " + QByteArray(reinterpret_cast<const char*>(gl.glGetString(GL_SHADING_LANGUAGE_VERSION)));
    for (const auto& [name, primitive] :
         {std::pair(QString("ball"), Point), {"ball", Quad}, {"decal", Quad}, {"flat", Quad}}) {
        QOpenGLShaderProgram program;
        if (!program.addShaderFromSourceCode(QOpenGLShader::Vertex,
                                             shaderCode(name + ".vert", primitive) + version) ||
            !program.addShaderFromSourceCode(QOpenGLShader::Fragment,
                                             shaderCode(name + ".frag", primitive) + version) ||
            !program.link()) {
            return "The graphics driver refused the 3D view's shaders: " +
                   program.log().trimmed().section('\n', 0, 0).left(200);
        }
    }
    return {};
}

QString findOpenGlProblem(int& largestTexture) {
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
    context.functions()->glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largestTexture);
    if (!hasRendererPlugin()) {
        return "The 3D view needs Qt 3D's OpenGL renderer plugin, which is not installed.";
    }
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    QString problem = findShaderProblem(*context.functions()); // Qt would print the whole shader.
    qInstallMessageHandler(usual);
    return problem;
}

struct Driver {
    /// At least what OpenGL 3.3 promises.
    int largestTexture = 1024;
    QString problem = findOpenGlProblem(largestTexture);
};

const Driver& driver() {
    static const Driver found;
    return found;
}

} // namespace

QString openGlProblem() {
    return driver().problem;
}

int largestTexture() {
    return driver().largestTexture;
}

} // namespace cannonball::app
