"""Has a running Calc copy some cells, or paste and print them. Arguments: its port, and `copy` with rows as JSON or `paste`."""
import json
import sys

import uno

port, command = sys.argv[1:3]
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext('com.sun.star.bridge.UnoUrlResolver', local)
context = resolver.resolve(f'uno:socket,host=127.0.0.1,port={port};urp;StarOffice.ComponentContext')


def service(name):
    return context.ServiceManager.createInstanceWithContext(f'com.sun.star.frame.{name}', context)


document = service('Desktop').loadComponentFromURL('private:factory/scalc', '_blank', 0, ())
sheet = document.Sheets.getByIndex(0)


def dispatch(name):
    service('DispatchHelper').executeDispatch(document.CurrentController.Frame, f'.uno:{name}', '', 0, ())


if command == 'copy':
    rows = json.loads(sys.argv[3])
    for y, row in enumerate(rows):
        for x, value in enumerate(row):
            cell = sheet.getCellByPosition(x, y)
            if not isinstance(value, str):
                cell.Value = value
            elif value:
                cell.String = value
    document.CurrentController.select(sheet.getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1))
    dispatch('Copy')
else:
    dispatch('Paste')
    used = sheet.createCursor()
    used.gotoEndOfUsedArea(True)
    print(json.dumps(used.DataArray))
