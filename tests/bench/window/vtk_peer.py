"""The peer of bench-window: orbits balls with VTK's vtkOpenGLSphereMapper.

Usage: vtk_peer.py BALLS WIDTH HEIGHT X Y Z YAW PITCH REACH FRAMES

BALLS holds seven floats for each ball: center, radius and color. The script
prints the median milliseconds of a finished frame, and the share of the
first frame that the balls cover.
"""

import math
import statistics
import sys
import time
from typing import Any

import numpy
import vtk  # type: ignore
from vtk.util.numpy_support import numpy_to_vtk, vtk_to_numpy  # type: ignore

DEGREES_A_FRAME = 3


def column(name: str, values: Any) -> Any:
    array = numpy_to_vtk(numpy.ascontiguousarray(values), deep=True)
    array.SetName(name)
    return array


def spheres(path: str) -> Any:
    balls = numpy.fromfile(path, dtype=numpy.float32).reshape(-1, 7)
    points = vtk.vtkPoints()
    points.SetData(column("center", balls[:, :3]))
    data = vtk.vtkPolyData()
    data.SetPoints(points)
    data.GetPointData().AddArray(column("radius", balls[:, 3]))
    colors = balls[:, 4:].astype(numpy.uint8)
    data.GetPointData().SetScalars(column("color", colors))
    # Points without cells have no bounds, and VTK then draws nothing.
    vertices = vtk.vtkVertexGlyphFilter()
    vertices.SetInputData(data)
    vertices.Update()
    mapper = vtk.vtkOpenGLSphereMapper()
    mapper.SetInputData(vertices.GetOutput())
    mapper.SetScaleArray("radius")
    actor = vtk.vtkActor()
    actor.SetMapper(mapper)
    return actor


def aim(renderer: Any, view: list[float], turn: float) -> None:
    x, y, z, yaw, pitch, reach = view
    yaw, pitch = math.radians(yaw + turn), math.radians(pitch)
    away = 10 * reach
    camera = renderer.GetActiveCamera()
    camera.ParallelProjectionOn()
    camera.SetParallelScale(reach)
    camera.SetFocalPoint(x, y, z)
    camera.SetPosition(
        x + away * math.sin(yaw) * math.cos(pitch),
        y - away * math.cos(yaw) * math.cos(pitch),
        z + away * math.sin(pitch),
    )
    camera.SetViewUp(0, 0, 1)
    renderer.ResetCameraClippingRange()


def covered(window: Any) -> float:
    image = vtk.vtkWindowToImageFilter()
    image.SetInput(window)
    image.ReadFrontBufferOff()
    image.Update()
    pixels = vtk_to_numpy(image.GetOutput().GetPointData().GetScalars())
    return float((pixels != 255).any(axis=1).mean())


def main(arguments: list[str]) -> None:
    renderer = vtk.vtkRenderer()
    renderer.AddActor(spheres(arguments[0]))
    renderer.SetBackground(1, 1, 1)
    window = vtk.vtkRenderWindow()
    window.SetMultiSamples(0)
    window.SetSize(int(arguments[1]), int(arguments[2]))
    window.AddRenderer(renderer)
    view = [float(number) for number in arguments[3:9]]
    # The first frame uploads the balls and compiles the shaders.
    aim(renderer, view, 0)
    share = covered(window)
    times = []
    for frame in range(1, int(arguments[9]) + 1):
        aim(renderer, view, frame * DEGREES_A_FRAME)
        start = time.perf_counter()
        window.Render()
        window.WaitForCompletion()
        times.append(time.perf_counter() - start)
    print(1000 * statistics.median(times), share)


if __name__ == "__main__":
    main(sys.argv[1:])
