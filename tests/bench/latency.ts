import { quantile, row } from './common';

/** The milliseconds from a key to the paint after it or, with `measure`, after the page notes that event. */
async function latency({ page }, key, measure?) {
  await page.evaluate(`window.timing = new Promise((done, fail) => addEventListener('keydown', ({ timeStamp }) => {
    const shown = () => [...document.querySelectorAll('.notices, [data-testid=place], [data-testid=status], [data-testid=saved]')].map((one) => one.textContent.trim());
    let soon;
    setTimeout(() => (soon = shown()), 1000);
    setTimeout(() => fail(new Error('${key} had no effect. After a second the page said: ' + soon.join(' | '))), 10000);
    const painted = () => requestAnimationFrame(() => setTimeout(() => done(performance.now() - timeStamp)));
    if (${!measure}) return painted();
    new PerformanceObserver((list, observer) => {
      if (!list.getEntriesByName('penjing:${measure}').some(({ startTime }) => startTime >= timeStamp)) return;
      observer.disconnect();
      painted();
    }).observe({ type: 'measure' });
  }, { once: true, capture: true })), 0`);
  await page.keyboard.press(key);
  const milliseconds = await page.evaluate('window.timing');
  await page.waitForTimeout(120);
  return milliseconds;
}

/** Corrects and confirms 60 sentences by keyboard, and prints the latencies. */
export async function annotate(app, title) {
  const times = {
    'key press to paint': [],
    'correction to new tree': [],
    'confirm to updated model': [],
  };
  const [keys, corrections, confirmations] = Object.values(times);
  for (let count = 0; count < 60; count++) {
    for (const key of ['ArrowRight', 'ArrowRight', 'Tab']) keys.push(await latency(app, key));
    corrections.push(await latency(app, '^', 'proposed'));
    keys.push(await latency(app, 'End'));
    confirmations.push(await latency(app, 'Enter', 'learned'));
  }
  for (const [name, values] of Object.entries(times))
    row(`${name}, ${title}`, quantile(values, 0.5), quantile(values, 0.95));
}
