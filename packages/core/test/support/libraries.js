import mongoose from 'mongoose'

export const { Decimal128, Long: BsonLong, ObjectId, UUID, Int32 } = mongoose.mongo.BSON

export const HEX = '64b7f0c2a1d3e4f5a6b7c8d9'
export const OTHER_HEX = '64b7f0c2a1d3e4f5a6b7c8da'

/** Documents are made in memory, and no database is asked. */
export const User = mongoose.model(
  'User',
  new mongoose.Schema(
    {
      name: String,
      passwordHash: String,
      address: new mongoose.Schema({ city: String, zip: String }, { _id: false }),
      box: new mongoose.Schema({ length: Number, width: Number }, { _id: false }),
      billing: { city: String },
      shipping: { city: String },
      tags: [String],
      friends: [{ type: 'ObjectId', ref: 'User' }],
      boss: { type: 'ObjectId', ref: 'User' },
      lines: [{ sku: String, price: 'Decimal128' }],
      links: { type: Map, of: String },
      avatar: Buffer,
    },
    { toJSON: { transform: (_, { passwordHash, ...shown }) => shown } },
  ),
)
