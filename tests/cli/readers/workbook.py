"""Reads and writes workbooks with openpyxl, which shares no code with Retune.

workbook.py dump FILE          every sheet as JSON; a formula comes as {"formula": text}
workbook.py resave FILE COPY   opens the workbook and saves it again
workbook.py make FILE          a cover sheet, a sheet of cells and a sheet of traffic
"""
import datetime
import json
import sys

import openpyxl

command, path = sys.argv[1:3]
if command == "dump":
    print(json.dumps({
        sheet.title: [[{"formula": c.value} if c.data_type == "f" else c.value for c in row] for row in sheet.iter_rows()]
        for sheet in openpyxl.load_workbook(path)
    }))
elif command == "resave":
    openpyxl.load_workbook(path).save(sys.argv[3])
else:
    book = openpyxl.Workbook()
    book.active.append(["Network of the north"])
    cells = book.create_sheet("Cells")
    for row in [["Exported today"], [], ["Cell", "Lat", "Lon", "BCCH"], [123, 47.5, 8.25, 10], ["1E5", 47.6, 8.25, None]]:
        cells.append(row)
    cells["A4"].number_format = "00000"
    traffic = book.create_sheet("Traffic")
    traffic.append(["Time", "Cell", "Erlangs"])
    for hour in range(24):
        for cell in ["00123", "1E5"]:
            traffic.append([datetime.datetime(2024, 3, 1, hour), cell, 7.5 if 9 <= hour < 17 else 1])
    book.save(path)
