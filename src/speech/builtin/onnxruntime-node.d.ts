// This release of onnxruntime-node ships no types; it re-exports onnxruntime-common.
declare module 'onnxruntime-node' {
  import * as common from 'onnxruntime-common';
  export default common;
}
