package org.fdaconf.cli;

import static org.fdaconf.cli.Exports.join;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;

/** The same curves, written in every kind of structure that the reader knows. */
final class Kinds {
  private static final String SETTINGS =
      "Instrument,Model 7\nOperator,Ann\nDate,2024-03-01\nFlashes,25\nGain,100\nAverages,3\n\n";

  record Kind(String name, String options, Function<Exports, String> text) {
    @Override
    public String toString() {
      return name;
    }
  }

  static final List<Kind> KINDS =
      List.of(
          new Kind("wide", "", e -> wide(e) + e.across(c -> "s" + c)),
          new Kind("settings above wide", "", e -> SETTINGS + wide(e) + e.across(c -> "s" + c)),
          new Kind(
              "many settings above",
              "",
              e -> join(300, "", i -> "Setting " + i + ": on\n") + named(e) + e.down(t -> "" + t)),
          new Kind(
              "settings below wide", "", e -> wide(e) + e.across(c -> "s" + c) + "\n" + SETTINGS),
          new Kind(
              "numeric settings below",
              "",
              e -> wide(e) + e.across(c -> "s" + c) + "\nFlashes,25\nGain,100\n"),
          new Kind("settings right below", "", e -> named(e) + e.down(t -> "" + t) + SETTINGS),
          new Kind(
              "a plate below",
              "",
              e ->
                  named(e)
                      + e.down(t -> "" + t)
                      + "\nResults\n,1,2,3\nA,7,8,6\nB,5,9,7\nC,6,6,8\n"),
          new Kind(
              "summary rows",
              "",
              e ->
                  wide(e)
                      + e.across(c -> "s" + c)
                      + "\nMean,"
                      + e.eachPoint(t -> "5.5")
                      + "\nSD,"
                      + e.eachPoint(t -> "1.5")),
          new Kind(
              "summary rows below columns",
              "",
              e ->
                  named(e)
                      + e.down(t -> "" + t)
                      + "Average,"
                      + e.eachCurve(c -> "5.5")
                      + "\nMax,"
                      + e.eachCurve(c -> "7.5")),
          new Kind(
              "cycles, times and temperatures in rows",
              "",
              e ->
                  SETTINGS
                      + "Cycle Nr.,"
                      + e.eachPoint(t -> "" + (t + 1))
                      + "\nTime [s],"
                      + e.eachPoint(t -> "" + 600 * t)
                      + "\nTemp. [°C],"
                      + e.eachPoint(t -> "37.1")
                      + "\n"
                      + e.across(c -> "B" + c)),
          new Kind(
              "cycles, times and temperatures in columns",
              "",
              e ->
                  "Cycle,Time [s],T° 600,"
                      + e.eachCurve(c -> "B" + c)
                      + "\n"
                      + e.down(t -> (t + 1) + "," + 600 * t + ",37.1")),
          new Kind(
              "a side column in any language",
              "--argument t",
              e -> "t,Kammer," + e.eachCurve(c -> "B" + c) + "\n" + e.down(t -> t + ",91.5")),
          new Kind(
              "summary columns",
              "--argument t",
              e ->
                  "t,Mean,Std Dev,"
                      + e.eachCurve(c -> "B" + c)
                      + "\n"
                      + e.down(t -> t + ",5.5,1.5")),
          new Kind(
              "a mean under any name",
              "--argument t",
              e ->
                  "t,Srednia,"
                      + e.eachCurve(c -> "B" + c)
                      + "\n"
                      + e.down(t -> t + "," + e.mean()[t])),
          new Kind("no header", "", e -> e.down(t -> "" + (400.5 + 2 * t))),
          new Kind(
              "no header below settings",
              "",
              e -> SETTINGS + ">>>Begin<<<\n" + e.down(t -> "" + (400.5 + 2 * t)) + ">>>End<<<\n"),
          new Kind("no header, and names", "--header no", e -> e.across(c -> "s" + c + ",dry")),
          new Kind(
              "repeated names",
              "--argument Day",
              e ->
                  "Day,"
                      + e.eachCurve(c -> c % 2 == 0 ? "dry" : "wet")
                      + "\n"
                      + e.down(t -> "" + t)),
          new Kind(
              "units in brackets",
              "",
              e -> named(e) + "[s]," + e.eachCurve(c -> "[mV]") + "\n" + e.down(t -> "" + t)),
          new Kind(
              "units below positions",
              "",
              e -> wide(e) + "," + e.eachPoint(t -> "deg") + "\n" + e.across(c -> "s" + c)),
          new Kind(
              "numbered labels",
              "--argument Time",
              e ->
                  "Subject,"
                      + e.eachCurve(c -> "" + c / 2)
                      + "\nSide,"
                      + e.eachCurve(c -> c % 2 == 0 ? "L" : "R")
                      + "\nTime,"
                      + e.eachCurve(c -> "knee")
                      + "\n"
                      + e.down(t -> "" + t)),
          new Kind(
              "merged labels",
              "",
              e ->
                  "Joints\n100\n,,"
                      + e.eachCurve(c -> c % 3 == 0 ? "m" + c : "")
                      + "\nFrame,Sub Frame,"
                      + e.eachCurve(c -> "XYZ".substring(c % 3, c % 3 + 1))
                      + "\n,,"
                      + e.eachCurve(c -> "mm")
                      + "\n"
                      + e.down(t -> t + ",0")),
          new Kind(
              "pairs of one name",
              "",
              e -> e.eachCurve(c -> "Wavelength (nm),Abs") + "\n" + pairs(e)),
          new Kind(
              "pairs below their samples",
              "",
              e ->
                  e.eachCurve(c -> "leaf " + c + ",")
                      + "\n"
                      + e.eachCurve(c -> "Wavelength (nm),Abs")
                      + "\n"
                      + pairs(e)
                      + "\nleaf 0\nCollected,today\n"),
          new Kind("pairs without a header", "", Kinds::pairs),
          new Kind(
              "pairs of other names",
              "--argument 'a0 x'",
              e ->
                  e.eachCurve(c -> (char) ('a' + c) + "0 x," + (char) ('a' + c) + "0 y")
                      + "\n"
                      + pairs(e)),
          new Kind("a night in columns", "", e -> named(e) + e.down(t -> clock(23 * 60 + 20 * t))),
          new Kind(
              "a night in names",
              "",
              e ->
                  "id,"
                      + e.eachPoint(t -> clock(23 * 60 + 20 * t))
                      + "\n"
                      + e.across(c -> "s" + c)),
          new Kind(
              "durations in words",
              "",
              e ->
                  "id,"
                      + e.eachPoint(t -> t / 2 + " h" + (t % 2 == 0 ? "" : " 30 min"))
                      + "\n"
                      + e.across(c -> "s" + c)),
          new Kind(
              "durations with days",
              "",
              e -> named(e) + e.down(t -> (t < 4 ? "" : t / 4 + ".") + clock(360 * t) + ":00")),
          new Kind(
              "a run that was stopped",
              "",
              e ->
                  named(e)
                      + e.down(t -> clock(10 + 10 * t))
                      + ("0:00" + ",".repeat(e.curves().length) + "\n").repeat(5)),
          new Kind(
              "positions last",
              "",
              e ->
                  e.eachCurve(c -> "well" + c)
                      + ",Time\n"
                      + join(e.points(), "", t -> e.eachCurve(c -> e.cell(c, t)) + "," + t + "\n")),
          new Kind(
              "positions with units",
              "",
              e -> ",," + e.eachCurve(c -> "well" + c) + "\n" + e.down(t -> 60 * t + "s,29.8 °C")),
          new Kind(
              "spaces in thousands",
              "",
              e ->
                  "id,"
                      + e.eachPoint(t -> t == 0 ? "900" : t + " 000")
                      + "\n"
                      + e.across(c -> "s" + c)),
          new Kind(
              "zero bytes in a title", "", e -> "Probe 7\0\0\0\n" + named(e) + e.down(t -> "" + t)),
          new Kind(
              "a degree sign from another code page",
              "",
              e -> "Time,T∞ 600," + e.eachCurve(c -> "B" + c) + "\n" + e.down(t -> t + ",37.1")),
          new Kind(
              "wells of several rows",
              "",
              e -> "Time," + e.eachCurve(Kinds::well) + "\n" + e.down(t -> "" + t)),
          new Kind(
              "times below the plate of each cycle",
              "",
              e ->
                  ",Cycle,"
                      + e.eachPoint(t -> "" + (t + 1))
                      + "\n,Plate,"
                      + e.eachPoint(t -> "2")
                      + "\nWell,Time (s),"
                      + e.eachPoint(t -> "" + 90 * t)
                      + "\n"
                      + e.across(c -> well(c) + ",")),
          new Kind(
              "empty labels below the header",
              "",
              e ->
                  named(e)
                      + "Place"
                      + ",".repeat(e.curves().length)
                      + "\n[s],\n"
                      + e.down(t -> "" + t)),
          new Kind(
              "each channel's settings",
              "--argument Channel",
              e ->
                  "Channel,"
                      + e.eachCurve(c -> "m" + c)
                      + "\nHertz,"
                      + e.eachCurve(c -> "4")
                      + "\nGain,"
                      + e.eachCurve(c -> c == 0 ? "10" : "20")
                      + "\n"
                      + e.down(t -> "" + t / 4.0)),
          new Kind(
              "spectra named by local times",
              "",
              e ->
                  "Time,"
                      + e.eachCurve(c -> "3/4/2024 7:" + (10 + c) + ":00 PM")
                      + "\n"
                      + e.down(t -> "" + (400.5 + 2 * t))),
          new Kind(
              "rows of another shape right below",
              "",
              e ->
                  named(e)
                      + e.down(t -> "" + t)
                      + "Run,Lamp,Lid,Gain,Door\n1,7,8,9,1\n2,7,8,9,0\n"),
          new Kind(
              "long, with a name twice",
              "--long id,t,v",
              e ->
                  "id,t,Clock,v,Clock\n"
                      + join(
                          e.curves().length,
                          "",
                          c ->
                              join(
                                  e.points(),
                                  "",
                                  t -> "s" + c + "," + t + ",1," + e.cell(c, t) + ",2\n"))),
          new Kind("day first", "", e -> named(e) + e.down(t -> date(t, "dd/MM/yyyy"))),
          new Kind("month first", "", e -> named(e) + e.down(t -> date(t, "M/d/yyyy") + " 9:30")),
          new Kind(
              "long, with units",
              "--long ID,T,V",
              e ->
                  "id,t,v\n,s,mV\n"
                      + join(
                          e.curves().length,
                          "",
                          c ->
                              join(
                                  e.points(),
                                  "",
                                  t -> "s" + c + "," + t + "," + e.cell(c, t) + "\n"))));

  private Kinds() {}

  static String wide(Exports e) {
    return "id," + e.eachPoint(t -> "" + 10 * t) + "\n";
  }

  static String named(Exports e) {
    return "Time," + e.eachCurve(c -> "well" + c) + "\n";
  }

  /** On a plate of three rows. */
  static String well(int index) {
    return (char) ('A' + index % 3) + "" + (1 + index / 3);
  }

  private static String pairs(Exports e) {
    return join(e.points(), "", t -> e.eachCurve(c -> (400 + 5 * t) + "," + e.cell(c, t)) + "\n");
  }

  static String clock(int minutes) {
    return minutes / 60 % 24 + ":" + minutes % 60 / 10 + minutes % 10;
  }

  private static String date(int day, String pattern) {
    return LocalDate.of(2024, 1, 8).plusDays(day).format(DateTimeFormatter.ofPattern(pattern));
  }
}
