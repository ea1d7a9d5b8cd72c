package org.fdaconf.tests.views;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Point;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** An open view, worked with the mouse and read from what it shows. */
record Page(ChromeDriver driver, Path downloads) {
  private static final int PATIENCE_IN_POLLS = 600;

  /** Waits until the chart is drawn. */
  Page chart() {
    await("a chart", () -> !chartTexts().isEmpty());
    return this;
  }

  @SuppressWarnings("unchecked") // A script's result has no static type.
  List<String> chartTexts() {
    return (List<String>)
        driver.executeScript(
            "return [...document.querySelectorAll('#chart text')].map(t => t.textContent)");
  }

  String text(String selector) {
    return driver.findElement(By.cssSelector(selector)).getText();
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  String attribute(String selector, String name) {
    return driver.findElement(By.cssSelector(selector)).getDomProperty(name);
  }

  /** The pixel of a point in a panel's own units. */
  Point pixel(int panel, double x, double y) {
    List<?> pixel =
        (List<?>)
            driver.executeScript(
                """
                const [panel, ...point] = arguments;
                const frame = document.getElementById("chart");
                const [x, y] = frame.chart.views[panel].pixel(...point);
                return [x + frame.offsetLeft, y + frame.offsetTop].map(Math.round);
                """,
                panel,
                x,
                y);
    return new Point(((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
  }

  /** The tooltip's text with the pointer at that pixel. */
  String hover(Point at) {
    new Actions(driver).moveToLocation(at.x, at.y).perform();
    return text("#tooltip");
  }

  Page showing(String selector) {
    await(selector, () -> count(selector) > 0);
    return this;
  }

  Object script(String code) {
    return driver.executeScript(code);
  }

  void click(Point at) {
    new Actions(driver).moveToLocation(at.x, at.y).click().perform();
  }

  /** The argument with which the page last called a method of KNIME's frame. */
  Object lastCall(String method) {
    await(method, () -> script("return parent.lastCall." + method) != null);
    return script("return parent.lastCall." + method);
  }

  void drag(Point from, Point to) {
    new Actions(driver)
        .moveToLocation(from.x, from.y)
        .clickAndHold()
        .moveToLocation(to.x, to.y)
        .release()
        .perform();
  }

  void scrollUp(Point at) {
    new Actions(driver).scrollFromOrigin(ScrollOrigin.fromViewport(at.x, at.y), 0, -360).perform();
  }

  void clickButton(String label) {
    driver.findElement(By.xpath("//button[.='" + label + "']")).click();
  }

  void clickLegend(String name) {
    List<WebElement> texts = driver.findElements(By.cssSelector("#chart text"));
    Rectangle box = texts.get(chartTexts().lastIndexOf(name)).getRect();
    new Actions(driver)
        .moveToLocation(box.x + box.width / 2, box.y + box.height / 2)
        .click()
        .perform();
  }

  String download() throws IOException {
    Path file = downloads.resolve("plot.svg");
    Files.deleteIfExists(file);
    clickButton("Download SVG");
    await("the download", () -> file.toFile().length() > 0);
    return Files.readString(file);
  }

  /** Does something, and waits until it has changed what is observed. */
  <T> T afterChange(Runnable action, Supplier<T> observed) {
    T before = observed.get();
    action.run();
    await("a change from " + before, () -> !observed.get().equals(before));
    return observed.get();
  }

  private static void await(String what, BooleanSupplier condition) {
    for (int poll = 0; !condition.getAsBoolean(); poll++) {
      if (poll == PATIENCE_IN_POLLS) {
        fail("Waited in vain for " + what);
      }
      try {
        Thread.sleep(50);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }
  }
}
