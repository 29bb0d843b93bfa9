import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useWording } from '../shell/context.ts';
import { Scroller } from '../ui/Scroller.tsx';
import { drawPage, pageText, type Pages } from './pdf-pages.ts';

/** Pixels to the point: a little over life size, which fits the narrowest window. */
const ZOOM = 1.36;
const GAP = 14;

function Page({ pages, number, top }: { pages: Pages; number: number; top: number }): ReactNode {
  const { t } = useWording();
  const picture = useRef<HTMLDivElement>(null);
  const [text, setText] = useState('');
  useEffect(() => {
    let isShown = true;
    Promise.all([drawPage(pages, number, ZOOM * Math.max(1.5, devicePixelRatio)), pageText(pages, number)]).then(
      ([canvas, words]) => {
        picture.current?.replaceChildren(canvas);
        setText(words);
      },
      (error: unknown) => {
        // Closing the document breaks off the pages that are still being drawn.
        if (isShown) reportError(error);
      },
    );
    return () => void (isShown = false);
  }, [pages, number]);
  const style = { top, width: pages.width * ZOOM, height: pages.height * ZOOM };
  return (
    <div
      className="preview-page"
      role="group"
      aria-label={t('report:page', { page: number, pages: pages.pdf.numPages })}
      style={style}
    >
      <div ref={picture} aria-hidden />
      <p className="visually-hidden">{text}</p>
    </div>
  );
}

/** Only the pages in view are drawn, so that a thousand cost no more than three. */
export function PageList({ pages }: { pages: Pages }): ReactNode {
  const { t } = useWording();
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: pages.pdf.numPages,
    getScrollElement: () => scroller.current,
    estimateSize: () => pages.height * ZOOM + GAP,
    paddingStart: GAP,
    overscan: 1,
  });
  return (
    <Scroller ref={scroller} label={t('printing:preview.pages')} className="preview-pages">
      <div style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <Page key={index} pages={pages} number={index + 1} top={start} />
        ))}
      </div>
    </Scroller>
  );
}
