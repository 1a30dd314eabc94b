declare module 'edmonds-blossom' {
  /** Each vertex's mate in a maximum-weight matching, from edges given as [vertex, vertex, weight]. */
  export default function blossom(edges: number[][], mustBeLargest?: boolean): number[];
}
