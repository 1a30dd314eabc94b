import { InputError } from '@roommatch/core';
import { quote } from '@roommatch/core/toolkit';
import { letterOf, positionOf } from '../letters.js';
import { checkCount } from '../limits.js';
import type { InputFile } from '../options.js';
import { unescapeXml, walkXml, type XmlVisitor } from './xml.js';
import { Archive, damaged } from './zip.js';

interface SheetRow {
  readonly number: number;
  readonly cells: string[];
}

/** Gathers the text of `<t>` and `<v>` elements, but not of the phonetic guides (`<rPh>`) beside them. */
class CellText {
  private text = '';
  private isInValue = false;
  private isInGuide = false;

  mark(tag: string, isOpening: boolean): void {
    if (tag === 'rPh') this.isInGuide = isOpening;
    else if (tag === 't' || tag === 'v') this.isInValue = isOpening;
  }

  readonly add = (text: string): void => {
    if (this.isInValue && !this.isInGuide) this.text += text;
  };

  take(): string {
    const { text } = this;
    this.text = '';
    if (!text.includes('_x')) return text;
    return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

/** Reads only the cells that are there, so a sheet costs the same whatever dimensions it claims. */
class Workbook {
  private readonly archive: Archive;
  private readonly strings: string[] = [];
  private cellCount = 0;

  constructor(private readonly file: InputFile) {
    this.archive = new Archive(file);
  }

  readSheets(): { name: string; hidden: boolean; rows: SheetRow[] }[] {
    const main = this.linksOf('').find(({ type }) => type === 'officeDocument')?.path;
    if (!main?.includes('workbook') || !main.endsWith('.xml')) {
      const remedy = 'Unzip it if it is an archive; otherwise save it as XLSX or CSV.';
      throw new InputError(this.file.name, 'this is not an XLSX workbook', remedy);
    }
    const links = this.linksOf(main);
    for (const { type, path } of links) if (type === 'sharedStrings') this.readStrings(path);
    const pathOf = new Map(links.map(({ id, path }) => [id, path]));
    return this.elements(main, 'sheet').map((attributes) => {
      const path = pathOf.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (path === undefined) throw damaged(this.file.name);
      const { name = '', state = 'visible' } = attributes;
      return {
        name: unescapeXml(name),
        hidden: state !== 'visible',
        rows: this.readRows(path, unescapeXml(name)),
      };
    });
  }

  private walk(path: string, visitor: XmlVisitor): void {
    const bytes = this.archive.read(path);
    if (bytes !== null) walkXml(bytes, visitor, damaged(this.file.name));
    else if (path !== '_rels/.rels') throw damaged(this.file.name);
  }

  private elements(path: string, wanted: string): Partial<Record<string, string>>[] {
    const found: Partial<Record<string, string>>[] = [];
    this.walk(path, {
      open: (tag, attributes) => {
        if (tag === wanted) found.push(attributes());
      },
    });
    return found;
  }

  private linksOf(part: string): { id?: string; type: string; path: string }[] {
    const folder = part.slice(0, part.lastIndexOf('/') + 1);
    const links = this.elements(`${folder}_rels/${part.slice(folder.length)}.rels`, 'Relationship');
    return links.map(({ Id: id, Type: type = '', Target: target = '' }) => ({
      id,
      type: type.slice(type.lastIndexOf('/') + 1),
      path: target.startsWith('/') ? target.slice(1) : folder + target,
    }));
  }

  private readStrings(path: string): void {
    const content = new CellText();
    this.walk(path, {
      open: (tag) => {
        content.mark(tag, true);
      },
      text: content.add,
      close: (tag) => {
        content.mark(tag, false);
        if (tag === 'si') checkCount(this.file.name, 'cells', this.strings.push(content.take()));
      },
    });
  }

  private textOf(stored: string, type: string): string {
    if (stored === '') return stored;
    if (type === 'b') return stored === '0' ? 'FALSE' : 'TRUE';
    // A spreadsheet shows 15 digits of the 17 that it stores.
    if (type === 'n' && /[.eE]/.test(stored)) return String(Number(Number(stored).toPrecision(15)));
    if (type !== 's') return stored;
    if (!(stored in this.strings) || !/^\d/.test(stored)) throw damaged(this.file.name);
    return this.strings[Number(stored)];
  }

  private put({ cells }: SheetRow, position: number, text: string): void {
    if (text === '') return;
    if (position < 0) throw damaged(this.file.name);
    checkCount(this.file.name, 'columns', position + 1);
    this.cellCount += Math.max(1, position + 1 - cells.length);
    checkCount(this.file.name, 'cells', this.cellCount);
    while (cells.length < position) cells.push('');
    cells[position] = text;
  }

  /** Cells merged down a column show one value in every row. */
  private fillMerged(rows: ReadonlyMap<number, SheetRow>, range: string): void {
    const [, letters = '', top, bottom] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(range) ?? [];
    const text = rows.get(Number(top))?.cells[positionOf(letters)] ?? '';
    for (let number = Number(top) + 1; number <= Number(bottom) && text !== ''; number++) {
      const row = rows.get(number);
      if (row === undefined) return;
      this.put(row, positionOf(letters), text);
    }
  }

  private readRows(path: string, sheetName: string): SheetRow[] {
    const rows = new Map<number, SheetRow>();
    const content = new CellText();
    let row: SheetRow = { number: 0, cells: [] };
    let cell = { position: -1, type: 'n', isFormula: false };
    const open: XmlVisitor['open'] = (tag, attributes) => {
      if (tag === 'c') {
        const { r: reference, t: type = 'n' } = attributes();
        cell = {
          position: reference === undefined ? cell.position + 1 : positionOf(reference),
          type,
          isFormula: false,
        };
      } else if (tag === 'row') {
        const number = Number(attributes().r ?? row.number + 1);
        if (!Number.isSafeInteger(number)) throw damaged(this.file.name);
        row = rows.get(number) ?? { number, cells: [] };
        cell.position = -1;
      } else if (tag === 'f') cell.isFormula = true;
      else if (tag === 'mergeCell') this.fillMerged(rows, attributes().ref ?? '');
      else content.mark(tag, true);
    };
    const close = (tag: string): void => {
      content.mark(tag, false);
      if (tag === 'row' && row.cells.length > 0)
        checkCount(this.file.name, 'rows', rows.set(row.number, row).size);
      if (tag !== 'c') return;
      const stored = content.take();
      if (stored === '' && cell.isFormula && cell.type === 'n') {
        const place = `${this.file.name}, sheet ${quote(sheetName)}, cell ${letterOf(cell.position)}${row.number}`;
        throw new InputError(
          place,
          'the formula has no saved result',
          'Open the workbook and save it again.',
        );
      }
      this.put(row, cell.position, this.textOf(stored, cell.type));
    };
    this.walk(path, { open, close, text: content.add });
    return [...rows.values()].sort((first, second) => first.number - second.number);
  }
}

/** Every sheet of an XLSX file, with cells as text. Dates stay serial numbers. */
export function readWorkbook(file: InputFile): ReturnType<Workbook['readSheets']> {
  return new Workbook(file).readSheets();
}
