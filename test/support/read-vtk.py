"""Prints, as JSON, what VTK's own reader finds in a .vtu file."""
import json
import sys

from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

reader = vtkXMLUnstructuredGridReader()
reader.SetFileName(sys.argv[1])
reader.Update()
grid = reader.GetOutput()
sizes = vtkCellSizeFilter()
sizes.SetInputData(grid)
sizes.Update()
cells = range(grid.GetNumberOfCells())
points = range(grid.GetNumberOfPoints())
volume = sizes.GetOutput().GetCellData().GetArray("Volume")
json.dump(
    {
        "time": grid.GetFieldData().GetArray("TimeValue").GetValue(0),
        "types": [grid.GetCellType(i) for i in cells],
        "volumes": [volume.GetValue(i) for i in cells],
        "velocity": [grid.GetPointData().GetArray("velocity").GetTuple3(i) for i in points],
        "pressure": [grid.GetPointData().GetArray("pressure").GetValue(i) for i in points],
    },
    sys.stdout,
)
