// The web build in real Chromium. `.ci/platforms` runs this, with:
//   SITE     the folder that scripts/web.sh wrote
//   DESKTOP  the folder with a desktop build's `path-discovery` and `examples/digest`

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";

import { Game, launch } from "./game.js";
import { serve } from "./site.js";

const { SITE, DESKTOP } = process.env;
const site = await serve(SITE);
const browser = await launch();
after(async () => (site.close(), browser.close()));

// A game that a failed test left open would slow every later one.
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };
const MAZE = '(name: "Mine", map: ["S.#", "#.#", "#.G"])';

function desktop(...words) {
  return execFileSync(join(DESKTOP, "path-discovery"), words).toString();
}

async function open(fragment, options) {
  const game = await Game.inFreshProfile(browser, options);
  await game.open(site.address + fragment);
  return game;
}

// What to press to walk the desktop AI's trail through a level that starts facing north.
function walk(level, [forward, right, back, left]) {
  const { trail } = JSON.parse(desktop("run", level, "--json"));
  let facing = 0;
  return trail.slice(1).flatMap(([x, y], index) => {
    const way = ["0,-1", "1,0", "0,1", "-1,0"].indexOf(`${x - trail[index][0]},${y - trail[index][1]}`);
    const turn = [[], [right], [back], [left]][(way - facing + 4) % 4];
    facing = way;
    return [...turn, forward];
  });
}

async function drawWall(game) {
  await game.dragInView([0.4, 0.5], [0.6, 0.5]);
  await game.find("unsaved");
}

async function saved(game) {
  await game.click("Save as");
  return readFileSync((await game.download()).path, "utf8");
}

function drop(game, name, text) {
  return game.page.evaluate(([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.querySelector("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, [name, text]);
}

test("the page loads from its own folder alone, and shows the scene and the graph", async () => {
  const before = site.bytesSent;
  const game = await open("#watch/cycles");
  assert.ok(site.bytesSent - before <= 10e6, `${site.bytesSent - before} bytes were sent`);
  assert.deepEqual(game.requests.filter((address) => !address.startsWith(site.address)), []);

  const { moves } = JSON.parse(desktop("run", "cycles", "--json"));
  await game.press("End");
  const { view } = await game.until("the desktop's last move", (state) => state.moves === moves && state.at_rest);
  const scene = await game.colours(view);
  const isTrail = (colour) => (colour & 0xff00) >> 8 > 180 && colour >> 16 < 140;
  assert.ok(new Set(scene).size > 500 && scene.filter(isTrail).length > 500, "the scene is not drawn");
  const graph = await game.colours([view[2], view[1], 1280, 480]);
  for (const [name, colour] of Object.entries({ walked: 0x35c96f, discovered: 0xf4f6fb, agent: 0xffd83d })) {
    assert.ok(graph.filter((pixel) => pixel === colour).length > 20, `the graph has no ${name} node`);
  }
  await game.close();
});

test("a level finished by keys keeps its result after a reload", async () => {
  const game = await open("#play");
  await game.press(...walk("first-light", ["w", "d", "s", "ArrowLeft"]));
  await game.find(/Goal reached/);
  await game.reload();
  await game.press("l");
  await game.find(/3 of 72 stars/);
  await game.find("7 moves");
  await game.close();
});

test("a key starts the sound, and M mutes it", async () => {
  const game = await Game.inFreshProfile(browser);
  // Whatever is sent to the speakers also goes to an analyser, whose peak is kept.
  await game.page.addInitScript(() => {
    const connect = AudioNode.prototype.connect;
    let tap;
    AudioNode.prototype.connect = function (target, ...rest) {
      if (target instanceof AudioDestinationNode) {
        tap ??= new AnalyserNode(this.context, { fftSize: 32768 });
        connect.call(this, tap);
      }
      return connect.call(this, target, ...rest);
    };
    const samples = new Float32Array(32768);
    setInterval(() => {
      tap?.getFloatTimeDomainData(samples);
      window.latestPeak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
      window.peak = Math.max(window.peak ?? 0, window.latestPeak);
    }, 30);
  });
  await game.open(`${site.address}#play`);
  await game.press("a");
  await game.press("w");
  await game.page.waitForFunction(() => window.peak > 0.1 && window.latestPeak === 0);
  const peak = await game.page.evaluate(() => window.peak);
  assert.ok(peak < 0.3, `a bump peaks at ${peak}`);
  await game.press("m");
  await game.page.evaluate(() => (window.peak = 0));
  await game.press("d", "w");
  await game.until("a step", (state) => state.moves === 1 && state.at_rest);
  await game.settle();
  assert.equal(await game.page.evaluate(() => window.peak), 0);
  await game.close();
});

test("a drawn wall reaches a fresh profile and the desktop by a link", async () => {
  const game = await open("#edit");
  assert.equal(await game.share(), `${site.address}#edit/blank`);
  const blank = await saved(game);
  await drawWall(game);
  const [link, drawn] = [await game.share(), await saved(game)];
  const mapOf = (text) => text.match(/^ *"[+|].*$/gm);
  assert.notDeepEqual(mapOf(drawn), mapOf(blank));
  await game.close();

  const other = await Game.inFreshProfile(browser);
  await other.open(link);
  await other.find(/^A level from a link/);
  assert.deepEqual(mapOf(await saved(other)), mapOf(drawn));
  const copy = join(DESKTOP, "from-link.ron");
  desktop("convert", link, copy, "--force");
  assert.deepEqual(mapOf(readFileSync(copy, "utf8")), mapOf(drawn));

  await other.page.evaluate((cut) => (location.href = cut), link.replace("#", "?probe#").slice(0, -9));
  await other.find(/cut short/);
  await other.page.evaluate(() => (location.hash = "#play/endless-42"));
  await other.find("Endless 42");
  await other.find(/^Hint/);
  await other.close();
});

test("a cut link says so over the first level", async () => {
  const game = await open("#play/first-li");
  await game.find(/cut short/);
  await game.close();
});

test("trails, generated levels and fingerprints equal the desktop's", async () => {
  const game = await Game.inFreshProfile(browser);
  await game.page.goto(`${site.address}?digest`);
  await game.page.waitForFunction(() => window.gameReport, null, { polling: 500 });
  const { lines, by_rays } = await game.state();
  const expected = execFileSync(join(DESKTOP, "examples/digest")).toString().trimEnd().split("\n");
  assert.deepEqual(lines, expected);
  assert.deepEqual(by_rays, expected.filter((line) => line.startsWith("trail ")));
  assert.ok(by_rays.length > 300);
  await game.close();
});

test("files open by the dialog and by a drop, and unsaved work outlasts the tab", async () => {
  const game = await open("#edit");
  const [chooser] = await Promise.all([game.page.waitForEvent("filechooser"), game.press("Control+o")]);
  await chooser.setFiles({ name: "mine.ron", mimeType: "text/plain", buffer: Buffer.from(MAZE) });
  await game.find("Mine");
  await drop(game, "notes.txt", "Dear class, see you on Monday.");
  await game.find(/notes\.txt/);
  await drop(game, "dropped.ron", '(map: ["S....", ".....", ".....", "....G"])');
  await game.find("dropped");
  await drawWall(game);
  await game.page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes("unsaved")));

  const second = new Game(await game.page.context().newPage());
  await second.open(`${site.address}#edit`);
  assert.ok(!(await second.shows(/Unsaved work/)), "the first tab is still open");
  await game.page.close();
  await second.reload();
  await second.click("Restore");
  await second.find("dropped.ron has unsaved changes.");
  const [download] = await Promise.all([second.page.waitForEvent("download"), second.press("Control+s")]);
  assert.equal(download.suggestedFilename(), "dropped.ron");
  await second.close();
});

for (const [trouble, notice, cause] of [
  ["blocked", /blocks its storage/, () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("", "SecurityError"); } })],
  ["full", /storage is full/, () => {
    for (let size = 1 << 22; size > 0; size >>= 1) try { for (;;) localStorage.setItem(localStorage.length, "x".repeat(size)); } catch {}
  }],
]) {
  test(`with ${trouble} storage, a notice says so and the game goes on`, async () => {
    const game = await Game.inFreshProfile(browser);
    await game.page.addInitScript(cause);
    await game.open(`${site.address}#play`);
    await game.press(...walk("first-light", ["w", "d", "s", "a"]));
    await game.find(/Goal reached/);
    await game.find(notice);
    await game.close();
  });
}

test("the browser keeps its shortcuts, and a solver points to the download", async () => {
  const game = await open("#watch");
  await game.page.evaluate(() => addEventListener("keydown", (event) => (window.lastKey = event), true));
  const isTaken = async (key) => (await game.press(key), game.page.evaluate(() => window.lastKey.defaultPrevented));
  for (const key of ["F5", "F11", "F12", "Control+r", "Control+l", "Control+f", "Control+=", "Control+Shift+Delete", "Alt+ArrowLeft"]) {
    assert.equal(await isTaken(key), false, key);
  }
  for (const key of ["Space", "ArrowDown", "Control+z"]) assert.equal(await isTaken(key), true, key);

  await game.click("classic");
  await game.click("Your own solver…");
  await game.find(/a browser cannot start one/);
  await game.find("Get the desktop game");
  await game.close();
});

test("the lab runs its searches, and the canvas has the screen's own pixels", async () => {
  const game = await open("#lab/swamp", { viewport: { width: 900, height: 600 }, deviceScaleFactor: 1.5 });
  assert.deepEqual(await game.page.locator("#game").evaluate(({ width, height }) => [width, height]), [1350, 900]);
  await game.press("End");
  const { cost } = JSON.parse(desktop("search", "swamp", "--json"));
  await game.find(new RegExp(`^${cost.toFixed(2).replace(/\.?0+$/, "")}`));
  await game.click("Play");
  await game.find(/^Hint/);
  await game.close();
});

test("on a tablet, Play and Watch work by touch", async () => {
  const game = await open("#play", TABLET);
  await game.find("Tap Step to step forward");
  for (const button of walk("first-light", ["Step", "Right", "Around", "Left"])) await game.tap(button);
  await game.find(/Goal reached/);

  await game.tap("Watch");
  await game.until("the AI's last move", (state) => state.moves === 7 && state.is_idle);
  const nearness = (state) => 1 / state.clip_from_world[15];
  const before = nearness(await game.state());
  await game.pinch();
  await game.until("a pinch to zoom in", (state) => nearness(state) > 1.2 * before);

  // The fingers land on an open cell, where drawing would change the level.
  await game.tap("Edit");
  await game.pinch();
  assert.ok(!(await game.shows(/^unsaved$/)), "a pinch has drawn");
  await game.page.touchscreen.tap(...(await game.placeInView(0.5, 0.56)));
  await game.find("unsaved");
  await game.close();
});

for (const [system, userAgent] of [["Android", "Mozilla/5.0 (Linux; Android 14) Chrome/140"], ["a laptop", undefined]]) {
  test(`on ${system}, a tapped text field takes typing`, async () => {
    const game = await open("#edit/cycles", { ...TABLET, userAgent });
    await game.tap(/^Loops within/);
    await game.page.keyboard.type("qq");
    await game.find(/qq/);
    await game.close();
  });
}

test("it fills a frame in a course page, and does not scroll that page to itself", async () => {
  const course = await serve(SITE, (path, response) => {
    const frame = `<iframe src="${site.address}?probe#play" width="800" height="500" style="margin-top: 620px; border: 0"></iframe>`;
    return response.writeHead(200, { "Content-Type": "text/html" }).end(frame);
  });
  const game = await Game.inFreshProfile(browser, { permissions: [] });
  await game.page.goto(course.address);
  game.frame = game.page.frames()[1];
  await game.started();
  assert.equal(await game.frame.locator("#game").evaluate(({ width }) => width), 800);
  assert.equal(await game.page.evaluate(() => scrollY), 0);
  await game.page.evaluate(() => scrollTo(0, 1000));
  await game.click("Share");
  await game.find(/^Link copied/);
  await game.frame.evaluate(() => (document.execCommand = () => false));
  await game.click("Share");
  assert.equal(await game.frame.locator("dialog[open] input").inputValue(), `${site.address}#play/first-light`);
  await game.frame.getByText("Done").click();
  await game.press("w");
  await game.until("a step", (state) => state.moves === 1);
  await game.close();
  course.close();
});

test("the page shows progress, and says when the download breaks off", async () => {
  let breakOff;
  const host = await serve(SITE, (path, response, body) => {
    if (!path.endsWith(".xz")) return false;
    breakOff = () => response.destroy();
    response.writeHead(200, { "Content-Length": body.length }).write(body.subarray(0, 2e6));
    return true;
  });
  const { page } = await Game.inFreshProfile(browser);
  await page.goto(host.address);
  await page.getByText(/^Loading: 2\.0 of \d+\.\d MB$/).waitFor();
  breakOff();
  await page.getByText("The game could not be loaded.").waitFor();
  await page.context().close();
  host.close();
});

test("a download that was damaged on the way is not started", async () => {
  const host = await serve(SITE, (path, response, body) => path.endsWith(".xz") && response.end(body.fill(7, 3e6, 3e6 + 1)));
  const { page } = await Game.inFreshProfile(browser);
  await page.goto(host.address);
  await page.getByText("the download is damaged").waitFor();
  host.close();
});

test("without WebGL 2 the page says so, and downloads no game", async () => {
  const plain = await launch("--disable-webgl2");
  const game = await Game.inFreshProfile(plain);
  await game.page.goto(site.address);
  await game.page.getByText("The game needs WebGL 2").waitFor();
  assert.deepEqual(game.requests.filter((address) => address.endsWith(".xz")), []);
  await game.close();
  await plain.close();
});
