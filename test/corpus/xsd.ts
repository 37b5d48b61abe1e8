/** Reads the official schemas into a plain tree of elements. It knows only the constructs that they use. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Range } from '../../server/src/standards/table';
import { parseXml, type XmlNode } from '../support/plain-reader';

export interface SimpleType {
  /** The built-in type that it comes down to; `time` for the schemas' epoch patterns. */
  base: string;
  values?: string[];
  range: Range;
  length?: number;
}

export interface SchemaElement {
  name: string;
  /** Mandatory whatever is chosen around it. */
  required: boolean;
  repeats: boolean;
  min: number;
  max: number;
  type?: SimpleType;
  attributes: Map<string, { required: boolean; values?: string[] }>;
  children: SchemaElement[];
  /** The names in each branch of each choice among its children. */
  choices: { required: boolean; branches: string[][] }[];
  /** The children may stand in any order. */
  unordered: boolean;
}

const BOUNDS = { minInclusive: 'min', maxInclusive: 'max', minExclusive: 'above', maxExclusive: 'below' };
const BUILT_IN: Record<string, SimpleType> = {
  positiveInteger: { base: 'integer', range: { min: 1 } },
  nonNegativeInteger: { base: 'integer', range: { min: 0 } },
  int: { base: 'integer', range: {} },
};

const local = (name: string) => name.replace(/.*:/, '');
const childOf = (node: XmlNode, ...names: string[]) => node.children.find(({ name }) => names.includes(name));
const occurs = ({ attributes: { minOccurs = '1', maxOccurs = '1' } }: XmlNode) => ({
  min: Number(minOccurs),
  max: maxOccurs === 'unbounded' ? Infinity : Number(maxOccurs),
});

export class Schema {
  private readonly definitions = new Map<string, XmlNode>();
  private readonly files = new Set<string>();

  constructor(master: string) {
    this.load(master);
  }

  root(name: string): SchemaElement {
    return this.element(this.definitions.get(`element ${name}`)!, true, false);
  }

  private load(file: string): void {
    if (this.files.has(file)) return;
    this.files.add(file);
    for (const node of parseXml(readFileSync(file, 'utf8')).children) {
      const { schemaLocation, name } = node.attributes;
      if (schemaLocation) this.load(join(dirname(file), schemaLocation));
      else this.definitions.set(`${node.name.endsWith('Type') ? 'type' : node.name} ${name}`, node);
    }
  }

  private element(node: XmlNode, required: boolean, repeats: boolean): SchemaElement {
    const { min, max } = occurs(node);
    const element: SchemaElement = {
      name: node.attributes.name,
      required: required && min > 0,
      repeats: repeats || max > 1,
      min,
      max,
      attributes: new Map(),
      children: [],
      choices: [],
      unordered: false,
    };
    const inline = childOf(node, 'complexType', 'simpleType');
    if (inline?.name === 'simpleType') element.type = this.simple(inline);
    else if (inline) this.fill(element, inline, true, false);
    else this.extend(element, node.attributes.type);
    return element;
  }

  private extend(element: SchemaElement, typeName: string): void {
    const type = this.definitions.get(`type ${local(typeName)}`);
    if (type?.name === 'complexType') this.fill(element, type, true, false);
    else element.type = this.named(typeName);
  }

  private fill(element: SchemaElement, parent: XmlNode, required: boolean, repeats: boolean): void {
    for (const node of parent.children) {
      const { min, max } = occurs(node);
      const { name, type, use, base, ref } = node.attributes;
      if (node.name === 'element') element.children.push(this.element(node, required, repeats));
      else if (node.name === 'attribute') {
        element.attributes.set(name, {
          required: use === 'required',
          values: type ? this.named(type).values : undefined,
        });
      } else if (node.name === 'choice') {
        const branches = node.children.map((branch) => {
          const before = element.children.length;
          this.fill(element, { ...node, children: [branch] }, false, repeats || max > 1);
          return element.children.slice(before).map((child) => child.name);
        });
        const mayBeEmpty = node.children.some((branch) => occurs(branch).min === 0);
        element.choices.push({ required: required && min > 0 && !mayBeEmpty, branches });
      } else {
        if (base) this.extend(element, base);
        element.unordered ||= node.name === 'all';
        const content = ref ? this.definitions.get(`group ${local(ref)}`)! : node;
        this.fill(element, content, required && min > 0, repeats || max > 1);
      }
    }
  }

  private named(typeName: string): SimpleType {
    const name = local(typeName);
    const definition = typeName.startsWith('xsd:') ? undefined : this.definitions.get(`type ${name}`);
    return definition ? this.simple(definition) : (BUILT_IN[name] ?? { base: name, range: {} });
  }

  private simple(definition: XmlNode): SimpleType {
    const restriction = childOf(definition, 'restriction');
    if (!restriction) return { base: 'list', range: {} };
    const { base } = restriction.attributes;
    const type = structuredClone(base ? this.named(base) : this.simple(childOf(restriction, 'simpleType')!));
    const values: string[] = [];
    for (const { name, attributes } of restriction.children) {
      if (name === 'enumeration') values.push(attributes.value);
      else if (name === 'length') type.length = Number(attributes.value);
      else if (name === 'pattern' && /epoch|relTime/i.test(definition.attributes.name)) type.base = 'time';
      else if (name in BOUNDS) type.range[BOUNDS[name]] = Number(attributes.value);
    }
    return values.length > 0 ? { ...type, values } : type;
  }
}
