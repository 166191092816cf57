"""Constructed files in the layouts that instruments write."""

import pytest

from tests.support.logs import contents, notes

LAYOUTS = {
    "sensor box": (
        "# Timestamp: 20240305095900\n#version: X\n#A:,nan,4009,0.05,1.0\n#C:,nan,4009,GAIN,nan\n"
        "#units:,s,4009,ppm,degC\ntime,seconds,ID,CO,H2Otemp\n"
        "20240305 10:00:00,2,4009,1.5,20.5\n20240305 10:00:04,6,4009,nan,21\n",
        {"seconds": ("s", [2, 6]), "CO": ("ppm", [1.5, None]), "H2Otemp": ("°C", [20.5, 21])},
    ),
    "sensor box, recalibrated": (
        "time,CO,when,phase\nunits,ppm,date,text\n"
        '20240305 10:00:00,1.5,,"a,b"\n20240305 10:00:04,2,,"a,b"\n',
        {"CO": ("ppm", [1.5, 2]), "when": ("date", [None, None])},
    ),
    "older sensor box": (
        "#,2024-03-05\n#,09:59:56\n#headers: \n# 0,.015,.003\nseconds,co,flue T\n##,## \n"
        "4,-9.0,5400.0\n8,-8.0,5401.0\n",
        {"co": ("", [-9, -8]), "flue T": ("", [5400, 5401])},
    ),
    "lascar": (
        "0042,Time,Celsius(?C),Humidity(%rh),Serial Number,Sensor Life Expiry\n"
        "1,2024-03-05 10:00:00,20.5,40.0,000012345,30/11/2027\n2,2024-03-05 10:00:04,21.0,41.0\n",
        {"Celsius": ("°C", [20.5, 21]), "Humidity": ("%rh", [40, 41])},
    ),
    "hobo": (
        '"Título: 1"\n"N.º";"Fecha Tiempo";"Temp, °F (LGR S/N: 1, SEN S/N: 1, LBL: olla)";'
        '"HR, % (LGR S/N: 1)";"Lux()";"Parado (LGR S/N: 1)"\n'
        "1;2024.03.05 10:00:00 a. m.;212.000;40.125;1.250;\n2;2024.03.05 10:00:04 a. m.;;;;Sí\n",
        {"Temp olla": ("°C", [100, None]), "HR": ("%", [40.125, None]), "Lux": ("", [1.25, None])},
    ),
    "toa5": (
        '"TOA5","Site","CR6","1","OS","CPU:a.CR6","2","Table"\n"TIMESTAMP","RECORD","T_Min","at"\n'
        '"TS","RN","oC",""\n"","","Min","TMn"\n'
        '"2024-03-05 10:00:00",0,"NAN","2024-03-05 09:12:00"\n'
        '"2024-03-05 10:00:04",1,4.5,"2024-03-05 09:13:00"\n',
        {"T_Min": ("°C", [None, 4.5])},
    ),
    "ibutton": (
        "Part Number: DS1922L\nMission Start Time:  Tue Mar 05 10:00:00 CST 2024\n\n"
        "Date/Time,Unit,Value\n3/5/24 10:00:00 AM,F,32\n3/5/24 10:00:04 AM,F,212.000\n",
        {"Value": ("°C", [0, 100])},
    ),
    "ibutton, with commas in its stamps and numbers": (
        "Date/Time,Unit,Value\n2024-03-05,10:00:00,C,20,125\n2024-03-05,10:00:04,C,21\n",
        {"Value": ("°C", [20.125, 21])},
    ),
    "picolog": (
        '"","Channel 1 Last (C)","Channel 1 Ave. (C)"\n'
        '"2024-03-05T10:00:00","20.125",""\n"2024-03-05T10:00:04","21.125","21.000"\n',
        {"Channel 1 Last": ("°C", [20.125, 21.125]), "Channel 1 Ave.": ("°C", [None, 21])},
    ),
    "gas analyser": (
        "Equipo;350\nFecha;05/03/2024;Hora;09:58:00\nCombustible;Leña\n\n"
        "Fecha / hora;% O2;ppm CO;°C TH\n05 mar 2024 10:00:00;20,9;1 200;25,5\n"
        "05 mar 2024 10:00:04;-----;1 350;26\n\nPromedio;20,9;1 275;25,75\n",
        {"O2": ("%", [20.9, None]), "CO": ("ppm", [1200, 1350]), "TH": ("°C", [25.5, 26])},
    ),
    "fuel scale": (
        "sep=,\n\nfirmware,6.30\nStart time:,2024-03-05 09:59:56\nlogs:,2\n\n"
        "Timestamp,Temperature (C)\n2024-03-05 10:00:00,17.5\n2024-03-05 10:00:04,18\n",
        {"Temperature": ("°C", [17.5, 18])},
    ),
    "meter with a unit after each value": (
        "Place\tDate\tTime\tValue\tUnit\tValue\tUnit\n"
        "1\t2024/03/05\t10:00:00\t68\tDEGREE F\t5\tppm\n"
        "2\t2024/03/05\t10:00:04\t86\tDEGREE F\t6\tppm\n",
        {"Value": ("°C", [20, 30]), "Value (2)": ("ppm", [5, 6])},
    ),
    "spaces": (
        "date time CO (ppm)\n2024-03-05 10:00:00   1.5\n2024-03-05 10:00:04  12.5\n",
        {"CO": ("ppm", [1.5, 12.5])},
    ),
    "signs set apart, and names in brackets": (
        "n,Time,Load (FUEL 4001),%HR\n"
        "1,2024-03-05 10:00:00,+ 1.5,40\n2,2024-03-05 10:00:04,- 0.5,41\n",
        {"Load (FUEL 4001)": ("", [1.5, -0.5]), "%HR": ("%HR", [40, 41])},
    ),
    "no header": ("2024-03-05 10:00:00,5\n2024-03-05 10:00:04,9\n", {"#2": ("", [5, 9])}),
    "no heading over the row names": (
        '"time","CO"\n"1",2024-03-05 10:00:00,1.5\n"2",2024-03-05 10:00:04,2.5\n',
        {"CO": ("", [1.5, 2.5])},
    ),
    "a wrapped heading, and units in the cells": (
        'Time,"Water\n(°C)",Mass\n2024-03-05 10:00:00,20,1.5 kg\n2024-03-05 10:00:04,21,1.25 kg\n',
        {"Water": ("°C", [20, 21]), "Mass": ("kg", [1.5, 1.25])},
    ),
    "a column for each part of the time": (
        "Año,Mes,Día,Hora,Minuto,Segundo,NO\n2024,3,5,10,0,0,7\n2024,3,5,10,0,4,9\n",
        {"NO": ("", [7, 9])},
    ),
    "lettered probes": (
        "Time,TempA,TempF,WaterTemp_F\n2024-03-05 10:00:00,20,21,32\n"
        "2024-03-05 10:00:04,22,23,50\n",
        {"TempA": ("", [20, 22]), "TempF": ("", [21, 23]), "WaterTemp_F": ("°C", [0, 10])},
    ),
}


@pytest.mark.parametrize(("text", "expected"), LAYOUTS.values(), ids=LAYOUTS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_layout(read, text, expected, encoding):
    log = read(text.replace("\n", "\r\n").encode(encoding))
    assert log.start.isoformat() == "2024-03-05T10:00:00"
    assert list(log.times_s) == [0, 4]
    assert contents(log) == expected


def test_multipliers_are_reported_and_not_applied(read):
    assert "multipliers" in notes(read(LAYOUTS["older sensor box"][0]))


def test_a_repeated_header_and_empty_rows(read):
    log = read("seconds,a\ns,ppm\n0,5\n\n,\n1,7\n# restart\nseconds,a\ns,ppm\n0,9\n1,3\n")
    assert list(log.times_s) == [0, 1, 2, 3]
    assert contents(log) == {"a": ("ppm", [5, 7, 9, 3])}
    assert notes(log) == {"skipped": 3, "restarts": 1}


@pytest.mark.parametrize(
    "text",
    [
        "seconds,a,b\n0,1,2\n1,1,2\nseconds,b,a\n2,2,1\n",
        "seconds,T (°C)\n0,20\n1,20\nseconds,T (°F)\n2,68\n",
        "seconds,T\ns,°C\n0,20\n1,20\nseconds,T\ns,°F\n2,68\n",
    ],
)
def test_columns_that_change_are_refused(refused, text):
    assert "columns change" in refused(text)


def test_damage_from_a_power_cut_gives_no_wrong_value(read):
    whole = "".join(f"{n},20.5,30.5\n" for n in range(8))
    log = read(
        f"seconds,a,b\n{whole}8,20.5,3\x00\x009,20.5,30.5\n10,211,20.5,30.5\n11,20.5,30.5\n12,20.5,30.5\n13,2"
    )
    assert {v for c in log.columns for v in c.readings()} == {20.5, 30.5, None}
    assert notes(log) == {"skipped": 2, "unreadable": 1}


def test_a_summary_after_the_readings_is_skipped(read):
    log = read("seconds,a\n0,5\n1,7\n\nStatistic,Value,Time\nMax,7,1\n")
    assert (contents(log), notes(log)) == ({"a": ("", [5, 7])}, {"skipped": 2})


def test_a_stray_quote_swallows_no_rows(read):
    log = read('seconds,a,note\n0,5,\n1,6,"hot\n2,7,\n3,9,\n4,9,cold"\n')
    assert contents(log)["a"][1] == [5, 6, 7, 9, 9]


def test_a_first_row_with_no_readings_still_starts_the_log(read):
    assert list(read("seconds,a\n0,\n4,5\n8,7\n").times_s) == [0, 4, 8]


@pytest.mark.parametrize("bad", ["#DIV/0!", "about 20.00", "OPEN"])
@pytest.mark.parametrize("heading", ["seconds", "Time (s)"])
def test_a_bad_cell_in_the_first_row_does_not_make_it_the_header(read, heading, bad):
    log = read(f"{heading},water_c\n0,{bad}\n20,21\n40,22\n")
    assert contents(log) == {"water_c": ("°C", [None, 21, 22])}
    log = read(f"{heading},water_c\n{bad},20\n20,21\n40,22\n")
    assert contents(log) == {"water_c": ("°C", [21, 22])}
    assert notes(log) == {"skipped": 1}


def test_many_blocks(read):
    log = read("seconds,a\n" + "".join(f"{n},{n % 7}.25\n" for n in range(60_000)))
    assert list(log.times_s) == list(range(60_000))
    assert list(log.columns[0].values) == [n % 7 + 0.25 for n in range(60_000)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no table"),
        ("seconds,water\n", "no table"),
        ("a,b\n1,2\n3,4\n", "--time-column"),
        (bytes(range(256)) * 8, "neither text nor a workbook"),
        ("seconds" + ",a" * 3000 + "\n1,2\n", "2000 columns"),
        ("seconds" + ",a" * 1900 + "\n" + ("0" + ",1" * 1900 + "\n") + "1,2\n" * 9000, "empty"),
        ("Time,Unit,Value\n1:00:00,C,5\n1:00:01,%RH,40\n", "mixes units"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_refusals_name_the_cause(refused, content, cause):
    assert cause in refused(content)
