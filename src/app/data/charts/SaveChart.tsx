import { ImageDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../../ui/download.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { failureOf, update, useSession } from '../session.ts';
import { useWords } from '../words.ts';
import { type Drawing, PALETTES } from './canvas.ts';

const PNG_SCALE = 2;

async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

interface SaveChartProps {
  readonly draw: Drawing;
  readonly heading: string;
  readonly fileName: string;
  readonly width: number;
}

/** A saved chart is always light, and says when its data is the demo's. */
export function SaveChart({ draw, heading, fileName, width }: SaveChartProps): ReactNode {
  const words = useWords();
  const { isDemo } = useSession();
  const svg = (): string =>
    new XMLSerializer().serializeToString(
      draw({ width, words, palette: PALETTES.light, heading: isDemo ? `${heading} · ${words.demoBadge}` : heading }),
    );
  const savePng = (): void => {
    pngOf(svg()).then(
      (png) => download(`${fileName}.png`, png),
      (error: unknown) => update({ failure: failureOf(error) }),
    );
  };
  return (
    <Menu trigger={<IconButton size="sm" icon={ImageDown} label={`${words.saveChart} · ${heading}`} />}>
      <MenuItem onAction={() => download(`${fileName}.svg`, svg(), 'image/svg+xml')}>SVG</MenuItem>
      <MenuItem onAction={savePng}>PNG</MenuItem>
    </Menu>
  );
}
