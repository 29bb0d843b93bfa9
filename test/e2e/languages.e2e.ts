import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { stagedEdgeCase } from '../support/shared.ts';
import { expect, PASSPHRASE, test } from './support/app.ts';
import { button, field, makeSeal, openCount, TOWN_LISTS, townCount } from './support/steps.ts';

const LANGUAGES = readdirSync('locales').filter((folder) => existsSync(`locales/${folder}/language.json`));

function sentence(language: string, key: string): string {
  const [namespace, path] = key.split(':');
  const sentences = JSON.parse(readFileSync(`locales/${language}/${namespace}.json`, 'utf8'));
  return path.split('.').reduce((inner, name) => inner[name], sentences);
}

/** Text that is cut off, spills out of its button, or makes the window scroll sideways. What ends in “…” is meant to. */
const clippedText = (page: Page) =>
  page.evaluate(() => {
    const pen = document.createElement('canvas').getContext('2d')!;
    function isClipped(element: HTMLElement) {
      const style = getComputedStyle(element);
      if (element instanceof HTMLSelectElement) {
        pen.font = `${style.fontSize} ${style.fontFamily}`;
        return pen.measureText(element.selectedOptions[0]?.text ?? '').width > element.clientWidth - 16;
      }
      const [isWide, isTall] = [
        element.scrollWidth - element.clientWidth > 1,
        element.scrollHeight - element.clientHeight > 1,
      ];
      if (element.matches('html, main, dialog, button')) return isWide;
      const hides = /hidden|clip/.test(style.overflowX) && style.textOverflow !== 'ellipsis';
      return hides && (isWide || isTall);
    }
    return Array.from(document.querySelectorAll<HTMLElement>('*'))
      .filter(
        (element) =>
          element.checkVisibility() && element.textContent?.trim() && !element.closest('.visually-hidden, svg'),
      )
      .filter(isClipped)
      .map((element) => `${element.tagName}.${element.className}: ${element.textContent?.slice(0, 60)}`);
  });

test('the search for clipped text finds a button that is too narrow', async ({ desk }) => {
  const page = await desk.launch();
  await button(page, 'Open an example').evaluate(({ style }) =>
    Object.assign(style, { width: '40px', whiteSpace: 'nowrap' }),
  );
  expect(await clippedText(page)).toEqual([expect.stringContaining('Open an example')]);
});

for (const language of LANGUAGES) {
  test(`in ${language}, a count is certified at 1280×720 with nothing clipped`, async ({ desk }) => {
    const t = (key: string) => sentence(language, key);
    makeSeal(desk);
    const page = await openCount(desk, townCount(TOWN_LISTS, { rules: { threshold: { share: '5%' } } }));
    await field(page, 'Language').selectOption(language);
    async function look(name: string) {
      await page.locator('main :is(h1, h2):visible').first().waitFor();
      await page.screenshot({ path: `test-results/screens/${language}-${name}.png` });
      expect.soft(await clippedText(page), name).toEqual([]);
    }
    async function lookAtTabs(name: string) {
      for (const [index, tab] of (await page.getByRole('tab').all()).entries()) {
        await tab.click();
        await look(`${name}-${index + 1}`);
      }
    }

    for (const step of ['rules', 'votes', 'allocation', 'certify']) {
      const steps = page.getByRole('navigation', { name: t('count:steps') });
      await steps.getByRole('button', { name: t(`count:step.${step}`) }).click();
      await page.locator('main :is(table, form, select)').first().waitFor();
      await look(step);
      if (step !== 'allocation') continue;
      await lookAtTabs('allocation');
      await button(page, t('compare:title')).click();
      await page.getByRole('tablist', { name: t('compare:screen.views') }).waitFor();
      await lookAtTabs('compare');
      await button(page, t('compare:screen.back')).click();
    }
    await field(page, t('signing:official')).fill('Returning officer');
    await field(page, t('signing:passphrase')).fill(PASSPHRASE);
    await button(page, t('signing:certify')).click();
    await button(page, t('printing:open.certified.report')).click({ timeout: 120_000 });
    await expect(page.getByRole('dialog'), 'the report follows the window’s language').toContainText(t('report:title'));
    await look('report');
    await page.keyboard.press('Escape');
    await look('certified');

    for (const screen of ['home', 'audit', 'verify', 'seal']) {
      await page
        .getByRole('navigation', { name: t('shell:navigation') })
        .getByRole('button', { name: t(`shell:menu.${screen}`), exact: true })
        .click();
      await look(screen);
    }

    await desk.answerDialogs(
      desk.write('votes.csv', 'Council\nList;Votes;%\nA;1.200;60%\nB;800;40%\nTotal;2.000;100%\n'),
    );
    await desk.menu('import');
    await page.locator('main button.primary').first().click();
    await page.locator('main table').first().waitFor();
    await look('import');
  });
}

for (const language of LANGUAGES) {
  test(`in ${language}, every system’s fields and a count’s stages fit with nothing clipped`, async ({ desk }) => {
    const t = (key: string) => sentence(language, key);
    const page = await openCount(desk, stagedEdgeCase('levelling-surplus-returned').count);
    await field(page, 'Language').selectOption(language);
    const steps = page.getByRole('navigation', { name: t('count:steps') });
    const goTo = (step: string) => steps.getByRole('button', { name: t(`count:step.${step}`) }).click();
    async function look(name: string) {
      await page.screenshot({ path: `test-results/screens/${language}-stages-${name}.png` });
      expect.soft(await clippedText(page), name).toEqual([]);
    }

    await goTo('allocation');
    const tabs = page.getByRole('tablist').first().getByRole('tab');
    await expect(tabs).toHaveCount(6);
    for (const [index, tab] of (await tabs.all()).entries()) {
      await tab.click();
      await look(`allocation-${index}`);
    }

    await goTo('rules');
    const system = field(page, t('stages:form.question'));
    for (const name of ['levelling', 'links', 'top-down', 'biproportional', 'bonus', 'last-seat', 'overhang']) {
      await system.selectOption({ label: t(`stages:form.choice.${name}`) });
      await page.locator('.system-picker').scrollIntoViewIfNeeded();
      await look(name);
    }
    await goTo('votes');
    await expect(page.getByRole('columnheader', { name: t('count:grid.constituencyWins') })).toBeVisible();
    await look('votes');
  });
}
