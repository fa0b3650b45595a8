// Shows saved progress in the navigation and on the home page, and remembers the lesson being read.
import { updateProgress, watchProgress, type Trouble } from '../browser/progress.ts';
import type { Progress } from '../practice/progress-record.ts';

const NOTICES: Readonly<Record<Trouble, string>> = {
  unsaved: 'This browser’s storage is blocked or full, so your progress is not being saved.',
  newer:
    'Your saved progress comes from a newer release. It has been left untouched, and nothing new is being saved.',
  damaged:
    'Your saved progress could not be read. It is kept aside, under Practice, and a new record has been begun.',
};

const links = [...document.querySelectorAll<HTMLAnchorElement>('a[data-lesson]')];

function showScore(link: HTMLElement, progress: Progress): void {
  const ids = link.dataset.exercises?.split(' ') ?? [];
  const solved = ids.filter((id) => progress.exercises[id]?.solved).length;
  // Every answer comes here, and few change a score.
  if (Number(link.dataset.score ?? 0) === solved) return;
  link.dataset.score = `${solved}`;
  link.toggleAttribute('data-complete', solved === ids.length);
  const score = link.querySelector('.lesson-score');
  const unit = Object.assign(document.createElement('span'), {
    className: 'sr-only',
    textContent: ' exercises solved',
  });
  score?.replaceChildren(...(solved > 0 ? [`${solved}/${ids.length}`, unit] : []));
}

function offerToContinue({ lastLesson }: Progress): void {
  const start = document.querySelector<HTMLAnchorElement>('a[data-start]');
  const last = links.findIndex((link) => link.dataset.lesson === lastLesson);
  if (!start || last < 0) return;
  const next =
    [...links.slice(last), ...links].find((link) => !link.hasAttribute('data-complete')) ??
    links[last];
  start.href = next?.pathname ?? start.href;
  start.textContent = `Continue: ${next?.querySelector('.lesson-title')?.textContent}`;
}

watchProgress((progress, trouble) => {
  for (const link of links) showScore(link, progress);
  offerToContinue(progress);
  const notice = document.querySelector('.storage-notice');
  if (notice && trouble && notice.textContent !== NOTICES[trouble])
    notice.textContent = NOTICES[trouble];
});

const lastLesson = links.find((link) => link.hasAttribute('aria-current'))?.dataset.lesson;
if (lastLesson) updateProgress((progress) => ({ ...progress, lastLesson }));
