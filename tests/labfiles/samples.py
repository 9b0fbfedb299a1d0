"""Small files in each layout, written for these tests. Every trace peaks at 102 MHz with -30.5."""

from reportgen.labfiles.reading import Given, read_curve

X_SERIES = """\
AllTrace
Swept SA
A.19.05,N9020A
Number of Points,4
Sweep Time,0.002
Start Frequency,100000000
Stop Frequency,103000000
RBW,1000000
VBW,3000000
Trace Type,Clearwrite,Maxhold,Average
Detector,Normal,Peak,Average
Trace Name,Trace1,Trace2,Trace3
X Axis Units,Hz
Y Axis Units,dBm
DATA
100000000,-1000,-70.25,-80
101000000,-1000,-60,-75.5
102000000,-1000,-30.5,-41
103000000,-1000,-65.75,-77
"""

ESA = """\
 01/02/26   09:00:00,C:\\TRACE001.CSV
Title:       ,
Model:       ,E4407B
Span:        ,3000000,Hz
Resolution Bandwidth:  ,1000000,Hz
Video Bandwidth:       ,3000000,Hz
Num Points:            ,0004


,Trace 1
Hz,dBm
100000000.000, -7.02500e+01
101000000.000, -6.00000e+01
102000000.000, -3.05000e+01
103000000.000, -6.57500e+01
"""

N9340 = """\
File:,/bd0/DEMO.CSV
System Parameter:,Default Unit:dBuV/Hz/s
Start Freq,100000000.000000,Stop Freq,103000000.000000
VBW,3000000.000000,MAN,RBW,1000000.000000,AUTO
PSD Mode,OFF

Trace Data:(Unit:dBm)
Frequency(Hz),Trace1(MAXH),Trace2(VIEW),
100000000.000000,-70.25,-80.00,
101000000.000000,-60.00,-80.00,
102000000.000000,-30.50,-80.00,
103000000.000000,-65.75,-20.00,
""".replace(",", "\0,").replace("\n", "\0\n")

SIGLENT = """\
Machine Module,SSA3032X
Y Axis Unit,dBm
Number of Points,4
RBW,1000000.000000,Manual
VBW,3000000.000000,Auto
Trace Name,Trace A
Trace Detector,Pos Peak
Trace Data
1.000000e+08,-7.025000e+01
1.010000e+08,-6.000000e+01
1.020000e+08,-3.050000e+01
1.030000e+08,-6.575000e+01
"""

ROHDE_SCHWARZ = """\
Type;FSV-7;
Span;3000000,000000;Hz
RBW;1000000,000000;Hz
VBW;3,000000;MHz
Trace 1:;;
Trace Mode;MAX HOLD;
Detector;AUTOPEAK;
x-Unit;Hz;
y-Unit;dBm;
Values;4;
100000000;-70,25;-90,5
101000000;-60;-91
102000000;-30,5;-92
103000000;-65,75;-93
Trace 2:;;
Trace Mode;BLANK;
Trace 3:;;
Trace Mode;CLR/WRITE;
Detector;RMS;
Values;2;
100000000;-81,5;
103000000;-82,5;
"""

TEKTRONIX = """\
Spectrum,1/2/2026 9:00:00 AM
[Parameters]
Resolution Bandwidth,1000000,Hz

[Trace Parameters]
Trace 2
Detection,AvgVRMS,

[Trace Parameters]
Trace 1
Detection,PlusPeak,
Video Bandwidth Enable,true,
Video Bandwidth,3000000,Hz

[Traces]
[Trace]
Trace 1,,dBm,-1,-1
NumberPoints,4
XStart,100000000,Hz
XStop,103000000,Hz
-70.25,100000000
-60,101000000
-30.5,102000000
-65.75,103000000
[Trace]
Trace 2,,dBm,-1,-1
NumberPoints,3
XStart,100,MHz
XStop,103,MHz
-80
-44
-81
"""

FIELDFOX = """\
! FILETYPE CSV
! MODEL N9935A
! DATA Freq,SA Max Hold
! FREQ UNIT Hz
! DATA UNIT dBm
BEGIN
100000000,-70.25
101000000,-60
102000000,-30.5
103000000,-65.75
END
"""

PLAIN = "# RBW: 1 MHz\n# VBW: 3 MHz\nFrequency (MHz),Level (dBm)\n100,-70.25\n101,-60\n102,-30.5\n103,-65.75\n"

TRACES = {
    "x-series": X_SERIES,
    "esa": ESA,
    "n9340": N9340,
    "siglent": SIGLENT,
    "rohde-schwarz": ROHDE_SCHWARZ,
    "tektronix": TEKTRONIX,
    "fieldfox": FIELDFOX,
    "plain": PLAIN,
}

TOUCHSTONE_1 = "! A cable\n# MHz S DB R 50\n100 -30 0 -1 10 -7 10 -30 0\n200 -30 0 -2 20 -8 20 -30 0\n"
TOUCHSTONE_2 = """\
[Version] 2.0
# GHz S MA R 50
[Number of Ports] 2
[Two-Port Data Order] 12_21
[Number of Frequencies] 2
[Reference]
50 50
[Network Data]
1 0.1 0 0.01 0
  10 0 0.1 0
2 0.1 0 0.01 0 100 0 0.1 0
[Noise Data]
1 0.7 0.6 70 19
[End]
"""


def read(content, wanted=(), **given):
    return read_curve(content.encode() if isinstance(content, str) else content, "file", Given(**given), wanted)


def trace_text(points, unit="dBm", **settings):
    """A plain trace from pairs of MHz and level."""
    lines = [f"# {key}: {value}" for key, value in settings.items()]
    return "\n".join([*lines, f"Frequency (MHz),Level ({unit})", *(f"{mhz},{level}" for mhz, level in points)]) + "\n"
